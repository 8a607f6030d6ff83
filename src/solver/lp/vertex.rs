//! A corner of the LP over all patterns, with its edges priced in a few vector instructions.
//! Single precision is enough, since every plan is counted again in whole numbers.

use std::hint::black_box;

use multiversion::multiversion;

const LANES: usize = 16;
const PIVOT: f32 = 1e-3;

/// One cache line of a column.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Block([f32; LANES]);

/// A pattern, or the surplus of a row.
#[derive(Clone, Copy)]
pub struct Variable<'a> {
    pub entries: &'a [(u16, f32)],
    /// `None` for a surplus.
    pub cost: Option<f32>,
}

/// How to weigh a corner: a sum over its runs.
#[derive(Clone, Copy, Default)]
pub struct Weights {
    /// Of the cost of a run as it is, and rounded up.
    pub cost: f32,
    pub whole_cost: f32,
    pub setup: f32,
    /// For each object of a run, up to `taper`: short runs are nearer to going.
    pub object: f32,
    pub taper: f32,
}

impl Weights {
    #[inline(always)]
    fn of(&self, run: f32, cost: f32, pattern: f32, dust: f32) -> f32 {
        let whole = (run - dust).ceil();
        cost * (self.cost * run + self.whole_cost * whole)
            + pattern * (self.setup * lesser(whole, 1.0) + lesser(self.object * run, self.taper))
    }
}

/// The far end of an edge.
#[derive(Clone, Copy)]
pub struct Landing {
    pub step: f32,
    pub weight: f32,
}

/// What belongs to each place of the basis.
#[derive(Clone, Copy, Default)]
struct Places {
    values: Block,
    costs: Block,
    /// 1 for a pattern.
    patterns: Block,
    /// -1 for a surplus that must stay zero.
    locked: Block,
    /// Of the last probe: how fast each value falls, and the step at which it ends the edge.
    direction: Block,
    limits: Block,
}

pub struct Vertex {
    places: Vec<Places>,
    /// Column by column.
    inverse: Vec<Block>,
    /// Values below this are zero.
    dust: f32,
}

impl Vertex {
    /// Starts with the surplus of each row in its place, which is no corner yet.
    pub fn new(bounds: &[f64], locked: &[bool]) -> Self {
        let blocks = bounds.len().div_ceil(LANES);
        let largest = bounds.iter().fold(0.0, |most, bound| bound.abs().max(most)) as f32;
        let (places, inverse) =
            (vec![Places::default(); blocks], vec![Block::default(); blocks * bounds.len()]);
        let mut vertex = Self { places, inverse, dust: 4e-3 + 1e-5 * largest };
        for (row, (&bound, &locked)) in bounds.iter().zip(locked).enumerate() {
            vertex.places[row / LANES].values.0[row % LANES] = -bound as f32;
            vertex.places[row / LANES].locked.0[row % LANES] = -f32::from(locked);
            vertex.inverse[row * blocks + row / LANES].0[row % LANES] = -1.0;
        }
        vertex
    }

    pub fn blocks(&self) -> usize {
        self.places.len()
    }

    /// Rounded up.
    pub fn whole_value(&self, place: usize) -> u64 {
        (self.places[place / LANES].values.0[place % LANES] - self.dust).ceil() as u64
    }

    fn slope(&self, place: usize) -> f32 {
        self.places[place / LANES].direction.0[place % LANES]
    }

    /// Follows the edge on which `variable` grows. `None` if it has no end.
    #[inline]
    pub fn probe(&mut self, variable: &Variable, weights: &Weights) -> Option<Landing> {
        let landing = probe(self, variable, weights);
        (landing.step < f32::MAX).then_some(landing)
    }

    pub fn weigh(&self, weights: &Weights) -> f32 {
        weigh(self, weights)
    }

    /// Moves to the landing of the last probe. Returns the place that `variable` takes: of those that end
    /// the edge, the first from `start` on.
    pub fn advance(
        &mut self,
        variable: &Variable,
        landing: Landing,
        start: usize,
    ) -> Option<usize> {
        let place = blocking_place(self, landing.step + self.dust, start)?;
        self.exchange(variable, place, landing.step);
        Some(place)
    }

    /// Puts `variable` into the open place that suits it best, whatever becomes of the values.
    pub fn force(
        &mut self,
        variable: &Variable,
        open: impl Iterator<Item = usize>,
    ) -> Option<usize> {
        self.probe(variable, &Weights::default());
        let place = open
            .max_by(|&a, &b| self.slope(a).abs().total_cmp(&self.slope(b).abs()))
            .filter(|&place| self.slope(place).abs() > PIVOT)?;
        self.exchange(
            variable,
            place,
            self.places[place / LANES].values.0[place % LANES] / self.slope(place),
        );
        Some(place)
    }

    fn exchange(&mut self, variable: &Variable, place: usize, step: f32) {
        eliminate(self, place, step);
        let (places, lane) = (&mut self.places[place / LANES], place % LANES);
        places.values.0[lane] = step;
        places.costs.0[lane] = variable.cost.unwrap_or(0.0);
        places.patterns.0[lane] = f32::from(variable.cost.is_some());
        places.locked.0[lane] = 0.0;
    }
}

#[inline(always)]
fn lesser(a: f32, b: f32) -> f32 {
    if a < b { a } else { b }
}

/// `target -= factor * source`
#[inline(always)]
fn subtract(target: &mut Block, factor: f32, source: Block) {
    for lane in 0..LANES {
        target.0[lane] -= factor * source.0[lane];
    }
}

#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
fn probe(vertex: &mut Vertex, variable: &Variable, weights: &Weights) -> Landing {
    let (blocks, mut least) = (vertex.places.len(), Block([f32::MAX; LANES]));
    for (block, places) in vertex.places.iter_mut().enumerate() {
        let mut direction = Block::default();
        for &(row, entry) in variable.entries {
            subtract(&mut direction, -entry, vertex.inverse[usize::from(row) * blocks + block]);
        }
        places.direction = direction;
        for lane in 0..LANES {
            let slope = -lesser(-direction.0[lane], -direction.0[lane] * places.locked.0[lane]);
            let ratio = places.values.0[lane].abs() / slope;
            places.limits.0[lane] = if slope > PIVOT { ratio } else { f32::MAX };
            least.0[lane] = lesser(places.limits.0[lane], least.0[lane]);
        }
    }
    let step = reduce(&mut least, lesser);
    let own = weights.of(
        step,
        variable.cost.unwrap_or(0.0),
        f32::from(variable.cost.is_some()),
        vertex.dust,
    );
    Landing { step, weight: own + weigh_at(vertex, step, weights) }
}

#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
fn weigh(vertex: &Vertex, weights: &Weights) -> f32 {
    weigh_at(vertex, 0.0, weights)
}

#[inline(always)]
fn weigh_at(vertex: &Vertex, step: f32, weights: &Weights) -> f32 {
    let mut sums = Block::default();
    for places in &vertex.places {
        for lane in 0..LANES {
            let run = places.values.0[lane] - step * places.direction.0[lane];
            sums.0[lane] +=
                weights.of(run, places.costs.0[lane], places.patterns.0[lane], vertex.dust);
        }
    }
    reduce(&mut sums, |a, b| a + b)
}

/// Folds the lanes in halves, in the same sequence on every processor.
#[inline(always)]
fn reduce(block: &mut Block, join: impl Fn(f32, f32) -> f32) -> f32 {
    // Keeps the compiler from splitting up the loops that filled the block.
    let lanes = &black_box(block).0;
    let mut quarters = [0.0; 4];
    for (lane, quarter) in quarters.iter_mut().enumerate() {
        *quarter =
            join(join(lanes[lane], lanes[lane + 8]), join(lanes[lane + 4], lanes[lane + 12]));
    }
    join(join(quarters[0], quarters[2]), join(quarters[1], quarters[3]))
}

#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
fn blocking_place(vertex: &Vertex, step: f32, start: usize) -> Option<usize> {
    let (blocks, turn) = (vertex.places.len(), (start % LANES) as u32);
    for block in (start / LANES..blocks).chain(0..start / LANES) {
        let mut lanes = 0u16;
        for lane in 0..LANES {
            lanes |= u16::from(vertex.places[block].limits.0[lane] < step) << lane;
        }
        if lanes != 0 {
            return Some(
                block * LANES + (lanes.rotate_right(turn).trailing_zeros() + turn) as usize % LANES,
            );
        }
    }
    None
}

#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
fn eliminate(vertex: &mut Vertex, place: usize, step: f32) {
    let (block, lane, per_slope) = (place / LANES, place % LANES, 1.0 / vertex.slope(place));
    for places in &mut vertex.places {
        subtract(&mut places.values, step, places.direction);
    }
    for column in vertex.inverse.chunks_exact_mut(vertex.places.len()) {
        if column[block].0[lane].abs() > 1e-5 {
            let factor = column[block].0[lane] * per_slope;
            for (cells, places) in column.iter_mut().zip(&vertex.places) {
                subtract(cells, factor, places.direction);
            }
            column[block].0[lane] = factor;
        }
    }
}
