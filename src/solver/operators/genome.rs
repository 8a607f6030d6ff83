//! A set of patterns without runs, and the small changes that `exchange` tries on it.

use crate::model::{Cut, Pattern};
use crate::solver::instance::Instance;
use crate::solver::lp::Tableau;
use crate::solver::random::Random;

/// The most patterns that one change touches.
pub const REACH: usize = 4;

#[derive(Clone)]
struct Gene {
    pattern: Pattern,
    load: u64,
    pieces: u64,
    /// From the LP before the change: the run, and the width of the pieces that make only surplus.
    run: f64,
    idle: u64,
}

/// A pattern under change: its place among the live ones, and the slot that holds its old self.
#[derive(Clone, Copy)]
pub struct Edit {
    pub place: usize,
    pub old: usize,
}

pub struct Genome<'a> {
    instance: &'a Instance,
    genes: Vec<Gene>,
    pub live: Vec<usize>,
    unused: Vec<usize>,
    pub edits: Vec<Edit>,
    /// For each item: the patterns that hold it, and its surplus and dual in the LP before the change.
    holders: Vec<u32>,
    surplus: Vec<f64>,
    duals: Vec<f64>,
    /// The same surplus, as the change goes on.
    balance: Vec<f64>,
    evicted: Vec<usize>,
    /// A place that takes no pieces, since its pattern is to go.
    closed: Option<usize>,
}

impl<'a> Genome<'a> {
    pub fn new(instance: &'a Instance, patterns: Vec<Pattern>) -> Self {
        let (count, items) = (patterns.len(), instance.items.len());
        let mut holders = vec![0; items];
        patterns.iter().flat_map(|pattern| &pattern.cuts).for_each(|cut| holders[cut.item] += 1);
        let empty = std::iter::repeat_n(Pattern { stock: 0, cuts: Vec::new() }, REACH);
        let gene = |pattern: Pattern| Gene {
            load: instance.load(&pattern.cuts),
            pieces: pattern.pieces(),
            pattern,
            run: 0.0,
            idle: 0,
        };
        Self {
            instance,
            genes: patterns.into_iter().chain(empty).map(gene).collect(),
            live: (0..count).collect(),
            unused: (count..count + REACH).collect(),
            edits: Vec::new(),
            holders,
            surplus: vec![0.0; items],
            duals: vec![0.0; items],
            balance: vec![0.0; items],
            evicted: Vec::new(),
            closed: None,
        }
    }

    pub fn slots(&self) -> usize {
        self.genes.len()
    }

    pub fn pattern(&self, slot: usize) -> &Pattern {
        &self.genes[slot].pattern
    }

    pub fn patterns(&self) -> impl Iterator<Item = &Pattern> {
        self.live.iter().map(|&slot| self.pattern(slot))
    }

    /// Keeps the change, and reads the LP that it led to.
    pub fn commit(&mut self, tableau: &Tableau) {
        self.unused.extend(self.edits.drain(..).map(|edit| edit.old));
        for item in 0..self.holders.len() {
            (self.surplus[item], self.duals[item]) = (tableau.surplus(item), tableau.dual(item));
        }
        for &slot in &self.live {
            let gene = &mut self.genes[slot];
            gene.run = tableau.run(slot);
            let idle =
                gene.pattern.cuts.iter().filter(|cut| self.surplus[cut.item] + 1e-6 >= gene.run);
            gene.idle = idle.map(|cut| self.instance.items[cut.item].width).sum();
        }
    }

    pub fn undo(&mut self) {
        for edit in self.edits.drain(..) {
            let new = std::mem::replace(&mut self.live[edit.place], edit.old);
            self.genes[new].pattern.cuts.iter().for_each(|cut| self.holders[cut.item] -= 1);
            self.genes[edit.old].pattern.cuts.iter().for_each(|cut| self.holders[cut.item] += 1);
            self.unused.push(new);
        }
    }

    /// Changes a few patterns. False if some item is left without one.
    pub fn mutate(&mut self, random: &mut Random) -> bool {
        self.begin(None);
        let place = random.below(self.live.len());
        let Some(slot) = self.edit(place) else { return false };
        if self.instance.stock.len() > 1 && random.chance(0.3) {
            self.genes[slot].pattern.stock = random.below(self.instance.stock.len());
        }
        let roll = random.unit();
        if roll < 0.1 {
            self.clear(slot);
        } else if roll < 0.4 {
            self.evict_any(slot, random);
        }
        let rivals = [random.below(self.holders.len()), random.below(self.holders.len())];
        let item = if self.duals[rivals[0]] > 0.0 { rivals[0] } else { rivals[1] };
        let placed = if roll < 0.4 && random.chance(0.5) {
            self.make_room(slot, None, random)
        } else {
            self.insert(slot, item, random)
        };
        placed && self.mend(random)
    }

    /// Empties one pattern into the others. False if some item is left without one.
    pub fn drop_one(&mut self, random: &mut Random) -> bool {
        let place = random.below(self.live.len());
        self.begin(Some(place));
        self.edit(place).into_iter().for_each(|slot| self.clear(slot));
        self.mend(random)
    }

    fn begin(&mut self, closed: Option<usize>) {
        self.closed = closed;
        self.evicted.clear();
        self.balance.copy_from_slice(&self.surplus);
    }

    /// The slot of a copy of the pattern at `place`, which may be changed.
    fn edit(&mut self, place: usize) -> Option<usize> {
        if !self.edits.iter().any(|edit| edit.place == place) {
            let (old, new) = (self.live[place], self.unused.pop()?);
            let [source, copy] = self.genes.get_disjoint_mut([old, new]).ok()?;
            copy.pattern.cuts.clone_from(&source.pattern.cuts);
            (copy.pattern.stock, copy.load, copy.pieces, copy.run) =
                (source.pattern.stock, source.load, source.pieces, source.run);
            copy.idle = 0;
            self.live[place] = new;
            self.edits.push(Edit { place, old });
        }
        Some(self.live[place])
    }

    fn capacity(&self, slot: usize) -> u64 {
        self.instance.stock[self.genes[slot].pattern.stock].capacity
    }

    fn put(&mut self, slot: usize, item: usize, count: u64) {
        let gene = &mut self.genes[slot];
        match gene.pattern.cuts.iter_mut().find(|cut| cut.item == item) {
            Some(cut) => cut.count += count,
            None => {
                gene.pattern.cuts.push(Cut { item, count });
                self.holders[item] += 1;
            }
        }
        gene.load += count * self.instance.items[item].width;
        gene.pieces += count;
        self.balance[item] += gene.run * count as f64;
    }

    fn take(&mut self, slot: usize, index: usize, count: u64) {
        let gene = &mut self.genes[slot];
        let item = gene.pattern.cuts[index].item;
        gene.pattern.cuts[index].count -= count;
        if gene.pattern.cuts[index].count == 0 {
            gene.pattern.cuts.swap_remove(index);
            self.holders[item] -= 1;
        }
        gene.load -= count * self.instance.items[item].width;
        gene.pieces -= count;
        self.balance[item] -= gene.run * count as f64;
        self.evicted.push(item);
    }

    fn clear(&mut self, slot: usize) {
        while let Some(&cut) = self.genes[slot].pattern.cuts.first() {
            self.take(slot, 0, cut.count);
        }
    }

    fn evict_any(&mut self, slot: usize, random: &mut Random) {
        let cuts = &self.genes[slot].pattern.cuts;
        let index = random.below(cuts.len());
        if let Some(&cut) = cuts.get(index) {
            self.take(slot, index, random.up_to(1, cut.count));
        }
    }

    /// Puts pieces of `item` in, about as many as it lacks, and others out until all fit.
    fn insert(&mut self, slot: usize, item: usize, random: &mut Random) -> bool {
        let lacking = (-self.balance[item] / self.genes[slot].run.max(1.0) + random.unit()) as u64;
        let fitting = self.capacity(slot) / self.instance.items[item].width;
        let count = if random.chance(0.3) { 1 } else { lacking.min(fitting).max(1) };
        self.put(slot, item, count);
        self.make_room(slot, Some(item), random)
    }

    fn make_room(&mut self, slot: usize, guest: Option<usize>, random: &mut Random) -> bool {
        let rules = &self.instance.rules;
        loop {
            let gene = &self.genes[slot];
            let over = gene.load.saturating_sub(self.capacity(slot));
            let crowded = gene.pattern.cuts.len() as u64 > rules.max_distinct;
            if over == 0 && gene.pieces <= rules.max_pieces && !crowded {
                return true;
            }
            // Surplus goes first; then, mostly, a piece that frees enough alone.
            let mut merit = |cut: &Cut| {
                let idle = self.balance[cut.item] + 1e-6 >= gene.run;
                let enough = self.instance.items[cut.item].width >= over;
                random.unit()
                    + 1.0 * f64::from(idle)
                    + 0.4 * f64::from(enough)
                    + 0.2 * f64::from(self.holders[cut.item] > 1 || cut.count > 1)
            };
            let others =
                gene.pattern.cuts.iter().enumerate().filter(|(_, cut)| Some(cut.item) != guest);
            let Some((_, index, cut)) = others
                .map(|(index, cut)| (merit(cut), index, *cut))
                .max_by(|a, b| a.0.total_cmp(&b.0))
            else {
                return false;
            };
            let count = if crowded || cut.count == 1 {
                cut.count
            } else {
                random.up_to(
                    1,
                    over.div_ceil(self.instance.items[cut.item].width)
                        .max(gene.pieces.saturating_sub(rules.max_pieces))
                        .min(cut.count),
                )
            };
            self.take(slot, index, count);
        }
    }

    /// Finds a new home for what was put out, then fills the gaps.
    fn mend(&mut self, random: &mut Random) -> bool {
        for _ in 0..4 * REACH {
            let Some(item) = self.evicted.pop() else { break };
            let homeless = self.holders[item] == 0;
            if homeless || self.balance[item] < -1e-6 && random.chance(0.5) {
                let host = self.host(item, random).and_then(|place| self.edit(place));
                if !host.map_or(!homeless, |slot| self.insert(slot, item, random)) {
                    return false;
                }
            }
        }
        if self.evicted.iter().any(|&item| self.holders[item] == 0) {
            return false;
        }
        (0..self.edits.len()).all(|index| {
            let place = self.edits[index].place;
            self.closed == Some(place) || self.fill(self.live[place], random)
        })
    }

    /// A place for `item`: best where it fits as it is and the run suits what it lacks.
    fn host(&self, item: usize, random: &mut Random) -> Option<usize> {
        let (width, lacking) = (self.instance.items[item].width, (-self.balance[item]).max(1e-3));
        let mut best = (0.0, None);
        for _ in 0..6 {
            let place = if random.chance(0.15) {
                self.edits[random.below(self.edits.len())].place
            } else {
                random.below(self.live.len())
            };
            let (slot, capacity) = (self.live[place], self.capacity(self.live[place]));
            let gene = &self.genes[slot];
            if self.closed == Some(place) || width > capacity {
                continue;
            }
            let room = (capacity + gene.idle).saturating_sub(gene.load);
            let count = (room / width).max(1) as f64;
            let suits = if gene.run < lacking {
                (gene.run * count / lacking).min(1.0)
            } else {
                1.0 - 0.5 * (1.0 - lacking / gene.run)
            };
            let merit = suits + 0.5 * f64::from(room >= width) + 0.3 * random.unit();
            if merit > best.0 {
                best = (merit, Some(place));
            }
        }
        best.1
    }

    /// Fills a pattern with pieces that are short or dear. False if it misses the deckle.
    fn fill(&mut self, slot: usize, random: &mut Random) -> bool {
        let (items, rules) = (&self.instance.items, &self.instance.rules);
        let capacity = self.capacity(slot);
        for _ in 0..6 {
            let gene = &self.genes[slot];
            let room = capacity - gene.load;
            let first = items.partition_point(|item| item.width > room);
            if first == items.len() || gene.pieces >= rules.max_pieces {
                break;
            }
            let mut best = (f64::NEG_INFINITY, first);
            for _ in 0..4 {
                let item = first + random.below(items.len() - first);
                let merit = self.duals[item]
                    + 1.0 * f64::from(self.balance[item] < -1e-6)
                    + 0.5 * items[item].width as f64 / capacity as f64;
                if merit > best.0 {
                    best = (merit, item);
                }
            }
            let item = best.1;
            let new = gene.pattern.cuts.iter().all(|cut| cut.item != item);
            let spoils =
                (items[item].most - items[item].demand) as f64 - self.balance[item] < gene.run;
            if !(new && gene.pattern.cuts.len() as u64 >= rules.max_distinct
                || spoils && random.chance(0.7))
            {
                let fitting = (room / items[item].width).min(rules.max_pieces - gene.pieces);
                self.put(slot, item, if fitting > 3 { random.up_to(1, fitting) } else { 1 });
            }
        }
        let gene = &self.genes[slot];
        gene.load >= rules.min_load(gene.pieces)
    }
}
