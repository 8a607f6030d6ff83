use super::{all_patterns, random_problem, unhurried};
use crate::model::Cut;
use crate::solver::instance::{Instance, Object};
use crate::solver::pricing::{
    Knapsack, Layers, Level, MAX_PROFIT, Priced, PricedItem, Shape, Table, raise,
};
use crate::solver::random::Random;

#[test]
fn the_vector_kernel_equals_a_plain_loop_at_every_length_and_offset() {
    let mut random = Random::new(1);
    let mut draw = |low: i32| {
        (random.up_to(0, MAX_PROFIT.abs_diff(low).into()) as i64 + i64::from(low)) as i32
    };
    for cells in (0..=140).chain([1_001]) {
        for width in 0..=cells + 1 {
            // The rows start anywhere in a cache line.
            let start = (cells + width) % 16;
            let previous: Vec<i32> = (0..cells).map(|_| draw(-2 * MAX_PROFIT)).collect();
            let mut next: Vec<i32> = (0..start + cells).map(|_| draw(-2 * MAX_PROFIT)).collect();
            let (value, mut expected) = (draw(-MAX_PROFIT), next.clone());
            for cell in width..cells {
                let raised = (previous[cell - width] + value).min(MAX_PROFIT);
                expected[start + cell] = expected[start + cell].max(raised);
            }
            raise(&mut next[start..], &previous, width, value);
            assert_eq!(next, expected, "{cells} cells, width {width}");
        }
    }
}

/// Items with a profit of about their width, which is the hard case. Some have a loss, and
/// some have one profit for all counts from `enough` on.
fn random_case(seed: u64) -> (Instance, Vec<PricedItem>) {
    let random = &mut Random::new(seed);
    // The longer two need a coarse grid.
    let longest = [60, 1_000, 50_000, 9_000_000][random.below(4)];
    let lengths = [3, 8, 18][random.below(3)];
    let instance = Instance::new(&random_problem(random, longest, lengths));
    let (rate, spread) = (1e7 / instance.capacity() as f64, random.log_uniform([0.001, 0.9]));
    let priced = instance.items.iter().enumerate().map(|(item, own)| {
        let sign = if random.chance(0.15) { -1.0 } else { 1.0 };
        let each = (sign * rate * own.width as f64 * (1.0 - spread * random.unit())) as i32;
        let linear = PricedItem::linear(item, own.width, random.up_to(0, 7), each);
        if random.chance(0.3) {
            let enough = random.up_to(1, 6);
            let all = (f64::from(each) * enough as f64 * random.uniform([0.6, 1.3])) as i32;
            PricedItem { enough, all, ..linear }
        } else {
            linear
        }
    });
    let priced = priced.collect();
    (instance, priced)
}

fn profit(priced: &[PricedItem], cuts: &[Cut]) -> i32 {
    cuts.iter().map(|cut| priced[cut.item].profit(cut.count)).sum()
}

fn patterns_of(instance: &Instance, object: Object, priced: &[PricedItem]) -> Vec<Vec<Cut>> {
    all_patterns(instance, object, &priced.iter().map(|item| item.max_count).collect::<Vec<_>>())
}

#[test]
fn packing_finds_the_best_pattern_of_all_and_no_bound_is_below_it() {
    let (mut knapsack, mut found) = (Knapsack::default(), 0);
    for seed in 0..400 {
        let (instance, priced) = random_case(seed);
        let threshold = [-MAX_PROFIT, 0, 9_000_000][seed as usize % 3];
        let objects = (0..instance.stock.len()).map(|stock| instance.object(stock));
        let rows: Vec<_> =
            objects.map(|object| (object, patterns_of(&instance, object, &priced))).collect();
        for level in [Level::Quick, Level::Careful, Level::Thorough] {
            // One load serves all stock rows, as it does in pricing.
            knapsack.load(priced.iter().copied());
            for (object, patterns) in &rows {
                let best = patterns.iter().map(|cuts| profit(&priced, cuts)).max();
                let packing = unhurried(&instance, |context| {
                    knapsack.solve(*object, threshold, level, context.effort)
                });
                let case = format!("seed {seed}, {level:?}, capacity {}", object.capacity);
                assert!(Some(packing.upper_bound) >= best, "{case}");
                if let Some(value) = packing.profit {
                    assert!(patterns.iter().any(|cuts| cuts == knapsack.cuts()), "{case}");
                    assert!(
                        value > threshold && value == profit(&priced, knapsack.cuts()),
                        "{case}"
                    );
                    found += 1;
                }
                if level == Level::Thorough {
                    assert_eq!(packing.profit, best.filter(|&best| best > threshold), "{case}");
                    assert_eq!(packing.upper_bound, packing.profit.unwrap_or(threshold), "{case}");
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
        let (instance, priced) = random_case(seed);
        let (object, empty) = (instance.longest_object(), instance.longest_object().empty());
        let patterns = patterns_of(&instance, object, &priced);
        let layers = [
            Layers::None,
            Layers::Pieces(empty.pieces.min(8) as usize),
            Layers::Cuts(empty.cuts.min(8) as usize),
        ];
        let shapes =
            |cells| layers.map(|layers| Shape { cells, layers, max_gap: object.max_gap() });
        for shape in [2, 9, 64, 700].into_iter().flat_map(shapes) {
            unhurried(&instance, |context| table.fill(&priced, empty, shape, context.effort));
            for cuts in &patterns {
                // The branch and bound asks after each cut.
                let mut space = empty;
                for (place, cut) in cuts.iter().enumerate() {
                    let rest = profit(&priced, &cuts[place..]);
                    assert!(
                        table.bound(cut.item, space) >= rest,
                        "seed {seed}, {shape:?}, {cuts:?}"
                    );
                    space = space.after(priced[cut.item].width, cut.count);
                }
            }
        }
    }
}
