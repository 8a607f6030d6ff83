use super::{all_patterns, random_problem, unhurried};
use crate::model::Cut;
use crate::solver::instance::Instance;
use crate::solver::knapsack::{Knapsack, Layers, Level, Offer, TOP, Table, raise};
use crate::solver::random::Random;

#[test]
fn the_vector_kernel_equals_a_plain_loop_at_every_length_and_offset() {
    let mut random = Random::new(1);
    let mut draw =
        |low: i32| (random.up_to(0, TOP.abs_diff(low).into()) as i64 + i64::from(low)) as i32;
    for cells in (0..=140).chain([1_001]) {
        for width in 0..=cells + 1 {
            // The rows start anywhere in a cache line.
            let start = (cells + width) % 16;
            let previous: Vec<i32> = (0..cells).map(|_| draw(-2 * TOP)).collect();
            let mut next: Vec<i32> = (0..start + cells).map(|_| draw(-2 * TOP)).collect();
            let (value, mut expected) = (draw(-TOP), next.clone());
            for cell in width..cells {
                let raised = (previous[cell - width] + value).min(TOP);
                expected[start + cell] = expected[start + cell].max(raised);
            }
            raise(&mut next[start..], &previous, width, value);
            assert_eq!(next, expected, "{cells} cells, width {width}");
        }
    }
}

/// Offers worth about their width, which is the hard case. Some are worth less than nothing, and
/// some have one worth for all counts from `enough` on.
fn random_case(seed: u64) -> (Instance, Vec<Offer>) {
    let random = &mut Random::new(seed);
    // The longer two need a coarse grid.
    let longest = [60, 1_000, 50_000, 9_000_000][random.below(4)];
    let lengths = [3, 8, 18][random.below(3)];
    let instance = Instance::new(&random_problem(random, longest, lengths));
    let (rate, spread) = (1e7 / instance.capacity() as f64, random.scale(0.001, 0.9));
    let offers = instance.items.iter().enumerate().map(|(item, need)| {
        let sign = if random.chance(0.15) { -1.0 } else { 1.0 };
        let each = (sign * rate * need.width as f64 * (1.0 - spread * random.unit())) as i32;
        let offer = Offer::even(item, need.width, random.up_to(0, 7), each);
        if random.chance(0.3) {
            let enough = random.up_to(1, 6);
            let all = (f64::from(each) * enough as f64 * random.between(0.6, 1.3)) as i32;
            Offer { enough, all, ..offer }
        } else {
            offer
        }
    });
    let offers = offers.collect();
    (instance, offers)
}

fn worth(offers: &[Offer], cuts: &[Cut]) -> i32 {
    cuts.iter().map(|cut| offers[cut.item].value(cut.count)).sum()
}

fn patterns_of(instance: &Instance, capacity: u64, offers: &[Offer]) -> Vec<Vec<Cut>> {
    all_patterns(instance, capacity, &offers.iter().map(|offer| offer.most).collect::<Vec<_>>())
}

#[test]
fn packing_finds_the_best_pattern_of_all_and_no_ceiling_is_below_it() {
    let (mut knapsack, mut found) = (Knapsack::default(), 0);
    for seed in 0..400 {
        let (instance, offers) = random_case(seed);
        let floor = [-TOP, 0, 9_000_000][seed as usize % 3];
        let listed = |capacity| (capacity, patterns_of(&instance, capacity, &offers));
        let rows: Vec<_> = instance.stock.iter().map(|row| listed(row.capacity)).collect();
        for level in [Level::Quick, Level::Careful, Level::Thorough] {
            // One load serves all stock rows, as it does in pricing.
            knapsack.load(offers.iter().copied());
            for (capacity, patterns) in &rows {
                let best = patterns.iter().map(|cuts| worth(&offers, cuts)).max();
                let packed = unhurried(|effort| {
                    knapsack.pack(&instance.rules, *capacity, floor, level, effort)
                });
                let case = format!("seed {seed}, {level:?}, capacity {capacity}");
                assert!(Some(packed.ceiling) >= best, "{case}");
                if let Some(value) = packed.value {
                    assert!(patterns.iter().any(|cuts| cuts == knapsack.cuts()), "{case}");
                    assert!(value > floor && value == worth(&offers, knapsack.cuts()), "{case}");
                    found += 1;
                }
                if level == Level::Thorough {
                    assert_eq!(packed.value, best.filter(|&best| best > floor), "{case}");
                    assert_eq!(packed.ceiling, packed.value.unwrap_or(floor), "{case}");
                }
            }
        }
    }
    assert!(found > 1_000, "only {found} searches found a pattern");
}

#[test]
fn no_table_is_below_a_pattern_however_coarse_its_grid() {
    let mut table = Table::default();
    for seed in 0..400 {
        let (instance, offers) = random_case(seed);
        let (rules, capacity) = (&instance.rules, instance.capacity());
        let patterns = patterns_of(&instance, capacity, &offers);
        let layers = [
            Layers::None,
            Layers::Pieces(rules.max_pieces.min(8) as usize),
            Layers::Distinct(rules.max_distinct.min(8) as usize),
        ];
        for shape in [2, 9, 64, 700].into_iter().flat_map(|cells| layers.map(|kind| (cells, kind)))
        {
            unhurried(|effort| table.fill(&offers, rules, capacity, shape, effort));
            for cuts in &patterns {
                // The branch and bound asks after each cut.
                for (taken, rest) in (0..cuts.len()).map(|place| cuts.split_at(place)) {
                    let ceiling = table.ceiling(
                        rest[0].item,
                        capacity - instance.load(taken),
                        rules.max_pieces - taken.iter().map(|cut| cut.count).sum::<u64>(),
                        rules.max_distinct - taken.len() as u64,
                    );
                    assert!(ceiling >= worth(&offers, rest), "seed {seed}, {shape:?}, {cuts:?}");
                }
            }
        }
    }
}
