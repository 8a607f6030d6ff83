//! Estimates how many plans a vector of runs has, without finding one.
//!
//! Each run gets a price for its room, and then the items are independent: the ways to make one from the
//! runs, weighted by the price of the room that they take, add up in a small table. The prices that make
//! the product of these sums least fill each pattern on average, and that product is the estimate.

use multiversion::multiversion;

use crate::solver::instance::Instance;
use crate::solver::tally::Tally;

/// A step of the prices that promises less is not worth its table.
const LEAST_GAIN: f64 = 0.6;
/// How far one step may move a rent, besides a share of itself.
const REACH: f64 = 15.0;

const LANES: usize = 8;
type Lanes = [f64; LANES];

/// One cache line.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Row(Lanes);

/// A run, with the price of its room beyond what every object pays.
#[derive(Clone, Copy, Debug)]
pub struct Berth {
    pub stock: usize,
    pub run: usize,
    pub rent: f64,
}

/// The room that pieces take and that stock has, in objects of the longest stock: the widths, with the
/// dual prices mixed in. Those know when patterns cannot be filled.
pub struct Sizes {
    pub items: Vec<f64>,
    pub stock: Vec<f64>,
    /// The least difference between two loads.
    grain: f64,
}

impl Sizes {
    pub fn new(instance: &Instance, mix: f64) -> Self {
        let grain = 1.0 / instance.capacity() as f64;
        let per_price =
            1.0 / instance.stock.iter().map(|row| row.price).fold(f64::MIN_POSITIVE, f64::max);
        let size = |width: u64, price: f64| {
            (1.0 - mix) * width as f64 * grain + mix * price.max(0.0) * per_price
        };
        Self {
            items: instance.items.iter().map(|item| size(item.width, item.price)).collect(),
            stock: instance.stock.iter().map(|row| size(row.capacity, row.price)).collect(),
            grain,
        }
    }
}

/// Runs and the prices of their room.
#[derive(Clone, Debug, Default)]
pub struct Profile {
    pub berths: Vec<Berth>,
    /// The price of a whole object's room.
    pub base: f64,
    /// The logarithm of the number of plans. Too high until the prices are fitted.
    pub plenty: f64,
}

/// Items of like demand that share a table, one to a lane.
struct Group {
    items: Vec<usize>,
    widths: Lanes,
    wanted: [usize; LANES],
    leeway: Lanes,
    /// Row `zero + r` weighs the ways to make `r` more pieces; the rows before it stand for surplus.
    table: Vec<Row>,
    zero: usize,
    /// For each berth: the rent that these were worked out for, and the weight of one piece.
    weights: Vec<(f64, Lanes)>,
    decay: (f64, Lanes),
}

pub struct Census<'a> {
    pub sizes: &'a Sizes,
    groups: Vec<Group>,
    total: f64,
    /// Runs that have no plan would drive the prices up without end.
    pub dearest: f64,
    pub work: usize,
}

impl<'a> Census<'a> {
    pub fn new(sizes: &'a Sizes, tally: &Tally, dearest: f64) -> Self {
        let need = |item| (item, tally.wanted(item), tally.allowed(item) - tally.wanted(item));
        let mut needs: Vec<(usize, u64, u64)> = tally.open_items().map(need).collect();
        needs.sort_unstable_by_key(|need| std::cmp::Reverse(need.1));
        let group = |needs: &[(usize, u64, u64)]| Group {
            items: needs.iter().map(|need| need.0).collect(),
            widths: std::array::from_fn(|lane| {
                needs.get(lane).map_or(1.0, |need| sizes.items[need.0])
            }),
            wanted: std::array::from_fn(|lane| needs.get(lane).map_or(0, |need| need.1 as usize)),
            leeway: std::array::from_fn(|lane| needs.get(lane).map_or(0.0, |need| need.2 as f64)),
            table: Vec::new(),
            zero: 0,
            weights: Vec::new(),
            decay: (f64::NAN, [0.0; LANES]),
        };
        let total = needs.iter().map(|need| sizes.items[need.0] * need.1 as f64).sum();
        Self {
            sizes,
            groups: needs.chunks(LANES).map(group).collect(),
            total,
            dearest,
            work: 60 * needs.len(),
        }
    }

    fn room(&self, berth: &Berth) -> f64 {
        self.sizes.stock[berth.stock]
    }

    /// Fills the tables for the berths from `first` on.
    pub fn tabulate(&mut self, profile: &Profile, first: usize) {
        let runs = || profile.berths.iter().map(|berth| berth.run);
        let (shortest, longest) = (runs().min().unwrap_or(1), runs().max().unwrap_or(1));
        for group in &mut self.groups {
            let narrowest = group.widths.iter().copied().fold(1.0, f64::min);
            let leeway = group.leeway.iter().copied().fold(0.0, f64::max);
            group.zero = (shortest as f64 + 8.0 / (profile.base * narrowest))
                .min(leeway)
                .min(longest as f64) as usize;
            group.weights.resize(profile.berths.len(), (f64::NAN, [0.0; LANES]));
            let rents = profile.berths.iter().map(|berth| berth.rent).chain([profile.base]);
            for (rent, weights) in rents
                .zip(group.weights.iter_mut().chain([&mut group.decay]))
                .filter(|(rent, weights)| weights.0 != *rent)
            {
                *weights = (rent, group.widths.map(|width| (-rent * width).max(-60.0).exp()));
                self.work += 70;
            }
            group.table.resize(group.zero + group.wanted[0] + 1, Row([0.0; LANES]));
            fill(group, &profile.berths, first);
            self.work += 50 + group.table.len() * (profile.berths.len() + 2);
        }
    }

    /// After [`Self::tabulate`]: each item with the weight of the ways to make what is left after some pieces.
    pub fn ways(&self) -> impl Iterator<Item = (usize, impl Fn(usize) -> f64)> {
        self.groups.iter().flat_map(|group| {
            group.items.iter().enumerate().map(move |(lane, &item)| {
                (item, move |made: usize| {
                    (group.zero + group.wanted[lane])
                        .checked_sub(made)
                        .map_or(0.0, |row| group.table[row].0[lane])
                })
            })
        })
    }

    /// Sets `plenty` at the profile's prices.
    pub fn count(&mut self, profile: &mut Profile) {
        self.tabulate(profile, 0);
        let ways: f64 = self.ways().map(|(_, ways)| (ways(0) + 1e-200).ln()).sum();
        let rooms = profile.berths.iter().map(|berth| {
            let price = berth.rent + profile.base * berth.run as f64;
            // The second term counts the gaps that a pattern may leave.
            price * self.room(berth) - (-(-price * self.sizes.grain).exp_m1()).ln()
        });
        profile.plenty = ways + rooms.sum::<f64>() - profile.base * self.total;
        self.work += 80 * self.groups.len() + 40 * profile.berths.len();
    }

    /// After [`Self::count`]: up to `steps` steps toward the best prices. Stops once `plenty` is below `floor`.
    pub fn fit(&mut self, profile: &mut Profile, steps: usize, floor: f64) {
        let mut stride = 0.8;
        let mut step = None;
        for _ in 0..steps {
            let (rents, base, gain) = step.get_or_insert_with(|| self.newton(profile));
            if profile.plenty < floor || *gain < LEAST_GAIN {
                return;
            }
            let mut trial = self.moved(profile, rents, *base, stride);
            self.count(&mut trial);
            if trial.plenty < profile.plenty {
                (*profile, step) = (trial, None);
            } else {
                stride *= 0.35;
            }
        }
    }

    /// Newton's step for the rents and the base, with the loads taken as independent, and its promised gain.
    fn newton(&mut self, profile: &Profile) -> (Vec<f64>, f64, f64) {
        let mut loads = vec![(0.0, 1e-4); profile.berths.len()];
        let (mut base_slope, mut base_curve) = (-self.total, 1e-9);
        for group in &self.groups {
            for lane in 0..group.items.len() {
                let (top, width) = (group.zero + group.wanted[lane], group.widths[lane]);
                let (per_way, mut made) = (1.0 / (group.table[top].0[lane] + 1e-200), 0.0);
                for ((berth, weights), load) in
                    profile.berths.iter().zip(&group.weights).zip(&mut loads)
                {
                    // Each term is the chance of at least so many pieces.
                    let (mut weight, mut mean, mut square, mut odd) = (per_way, 0.0, 0.0, 1.0);
                    for row in (0..=top).rev().step_by(berth.run).skip(1) {
                        weight *= weights.1[lane];
                        let chance = weight * group.table[row].0[lane];
                        (mean, square, odd) = (mean + chance, square + odd * chance, odd + 2.0);
                        if chance < 1e-5 {
                            break;
                        }
                    }
                    *load = (
                        load.0 + width * mean,
                        load.1 + width * width * (square - mean * mean).max(0.0),
                    );
                    made += mean * berth.run as f64;
                }
                let surplus = width * (made - group.wanted[lane] as f64).max(0.0);
                base_slope -= surplus;
                base_curve += 0.5 * surplus.min(1.0 / profile.base).powi(2);
            }
        }
        self.work += 80 * self.groups.len() * profile.berths.len();
        // The matrix is an arrow: each rent meets only itself and the base.
        let terms = profile.berths.iter().zip(loads).map(|(berth, (load, variance))| {
            let gap = self.sizes.grain
                / ((berth.rent + profile.base * berth.run as f64) * self.sizes.grain)
                    .min(50.0)
                    .exp_m1();
            let (run, gap_variance) = (berth.run as f64, gap * (gap + self.sizes.grain));
            base_slope += run * (self.room(berth) - gap);
            base_curve += run * run * gap_variance;
            (self.room(berth) - gap - load, variance + gap_variance, run * gap_variance)
        });
        let terms: Vec<(f64, f64, f64)> = terms.collect();
        let slope = base_slope
            - terms.iter().map(|(slope, curve, mixed)| mixed * slope / curve).sum::<f64>();
        let curve =
            base_curve - terms.iter().map(|(_, curve, mixed)| mixed * mixed / curve).sum::<f64>();
        let base = (-slope / curve.max(1e-9))
            .max(-0.6 * profile.base)
            .min(1.5 * profile.base)
            .min(self.dearest - profile.base);
        let rents: Vec<f64> =
            terms.iter().map(|(slope, curve, mixed)| -(slope + mixed * base) / curve).collect();
        let gain = -0.5
            * (base * base_slope
                + rents.iter().zip(&terms).map(|(rent, term)| rent * term.0).sum::<f64>());
        (rents, base, gain)
    }

    fn moved(&self, profile: &Profile, rents: &[f64], base: f64, stride: f64) -> Profile {
        let longest = profile.berths.iter().map(|berth| berth.run).max().unwrap_or(1) as f64;
        let price = |(berth, rent): (&Berth, &f64)| {
            let old = berth.rent + profile.base * berth.run as f64;
            let reach = REACH + 0.3 * berth.rent;
            (old + stride * (rent.clamp(-reach, reach) + base * berth.run as f64))
                .max(0.3 * old)
                .min(2.0 * self.dearest * longest)
        };
        let prices: Vec<f64> = profile.berths.iter().zip(rents).map(price).collect();
        // The base takes what all have in common, so that no rent is negative.
        let base = profile
            .berths
            .iter()
            .zip(&prices)
            .map(|(berth, price)| price / berth.run as f64)
            .fold(self.dearest, f64::min);
        let berth = |(berth, price): (&Berth, f64)| Berth {
            rent: (price - base * berth.run as f64).max(0.0),
            ..*berth
        };
        Profile {
            berths: profile.berths.iter().zip(prices).map(berth).collect(),
            base,
            plenty: 0.0,
        }
    }
}

#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
fn fill(group: &mut Group, berths: &[Berth], first: usize) {
    let (table, zero) = (&mut group.table[..], group.zero);
    let (mut weight, leeway, decay) = ([1.0; LANES], group.leeway, group.decay.1);
    for (surplus, row) in table[..=zero].iter_mut().rev().enumerate() {
        row.0 =
            std::array::from_fn(
                |lane| if surplus as f64 <= leeway[lane] { weight[lane] } else { 0.0 },
            );
        // The floor keeps clear of subnormal numbers, which are slow.
        weight = std::array::from_fn(|lane| {
            if weight[lane] > 1e-120 { weight[lane] * decay[lane] } else { weight[lane] }
        });
    }
    table[zero + 1..].fill(Row([0.0; LANES]));
    for (berth, &(_, weights)) in berths.iter().zip(&group.weights).skip(first) {
        for row in berth.run..table.len() {
            let (here, before) = (table[row].0, table[row - berth.run].0);
            table[row].0 = std::array::from_fn(|lane| here[lane] + weights[lane] * before[lane]);
        }
    }
}
