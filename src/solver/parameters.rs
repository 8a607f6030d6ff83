//! Every value that tunes `hybrid`. None can make a plan or a bound wrong. Limits of the arithmetic,
//! and tolerances, stand beside the code that needs them.
//!
//! Work is in the steps of [`Effort`](super::effort::Effort). A pair is a range from which each task
//! draws anew.

use super::effort::MILLISECOND;

/// A value for each kind of order: short pieces, long pieces, and exact quantities.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ByKind {
    pub short: f64,
    pub long: f64,
    pub exact: f64,
}

macro_rules! parameters {
    ($($(#[$doc:meta])* $name:ident: $kind:ty = $default:expr,)*) => {
        #[derive(Clone, Debug, PartialEq)]
        pub struct Parameters {
            /// The names of operators that stay off.
            pub without: Vec<String>,
            $($(#[$doc])* pub $name: $kind,)*
        }

        impl Default for Parameters {
            fn default() -> Self {
                Self { without: Vec::new(), $($name: $default,)* }
            }
        }

        impl Parameters {
            /// `assignment` is `name=value`, with a colon between the numbers of a pair or of the kinds.
            pub fn set(&mut self, assignment: &str) -> Result<(), String> {
                let (name, text) = assignment.split_once('=').unwrap_or((assignment, ""));
                let is_set = match name {
                    $(stringify!($name) => Value::parse(text, $default).map(|value| self.$name = value),)*
                    _ => return Err(format!("there is no parameter \"{name}\"")),
                };
                is_set.ok_or_else(|| format!("{name} needs a value like its default, within a factor of {REACH}"))
            }
        }
    };
}

parameters! {
    // The loop
    /// The share of the time for the search. The rest is for breaking ties.
    search_share: f64 = 0.985,
    /// The work of a usual task, once the search is under way.
    turn: u64 = 7 * MILLISECOND / 10,
    /// That of the first tasks, so that small orders end soon.
    first_turn: u64 = MILLISECOND / 10,
    /// In between, a turn is this share of the work so far.
    turn_share: f64 = 0.05,
    /// A search has stalled when its work is this many times that up to its last improvement,
    stall_factor: u64 = 4,
    /// and this much more.
    stall_work: u64 = 1_000 * MILLISECOND,
    /// The most plans of a front times the items of the order, which keeps the answer small.
    archive_size: usize = 40_000,
    /// The items, runs and cuts in all plans of the answer, for each second of the time limit.
    answer_lines: usize = 8_000,
    /// The share of all work that counts, for each operator, as if it had had the mean success.
    weight_prior: f64 = 0.06,
    /// No operator falls below this much of its first weight.
    weight_least_share: f64 = 0.5,
    /// For each such share of the least cost that is not proved, the operators on material gain their first weight,
    urgent_gap: f64 = 0.004,
    /// up to this many times,
    most_urgency: f64 = 6.0,
    /// and half of that once they have done this work.
    urgency_patience: u64 = 120 * MILLISECOND,
    /// A material with an urgent gap gains so many times its share of the work.
    material_urgency: f64 = 3.0,
    /// The operators that prove gain so many times their first weight, for each time that the work since
    /// the last better plan holds the work before it,
    ripeness: f64 = 18.0,
    /// and this much more,
    ripeness_after: u64 = 5 * MILLISECOND,
    /// up to this many times.
    most_ripeness: f64 = 36.0,

    // Kinds of order
    /// Pieces are short from this many an object on.
    short_pieces: f64 = 4.0,
    /// An instance with more items is large.
    large_items: usize = 100,

    // Selection
    /// The chance that a target has one setup fewer than the leanest plan.
    target_lean_chance_short: f64 = 0.17,
    /// Fronts of long pieces have many points, so their lean end needs more.
    target_lean_chance_long: f64 = 0.3,
    /// A setup is worth at least this many objects.
    target_least_slope: f64 = 0.3,
    /// The chance that the parent has a few more setups than the target.
    parent_above_chance: f64 = 0.55,
    /// Failing that, the chance that it has a few less.
    parent_below_chance: f64 = 0.2,
    /// The chance that a further run to be removed shares an item with one before.
    related_chance: f64 = 0.7,
    /// The chance that the first is a short one.
    related_short_chance: f64 = 0.7,

    // Parts of a large plan
    /// The cuts of the runs of one part.
    part_cuts: [f64; 2] = [40.0, 91.0],
    /// The work on it, for each turn that the operator takes.
    part_work: u64 = MILLISECOND / 2,
    /// The chance that it is to do with one setup fewer.
    part_fewer_chance: f64 = 0.6,
    /// The price of a setup in it, as a share of the front's slope,
    part_setup_price: f64 = 0.7,
    /// and at the lean end.
    part_setup_price_lean: f64 = 0.01,
    /// The stock types that a subproblem may use besides those of its runs.
    subproblem_stock: usize = 24,

    // Bounds
    /// The work of the first try at the LP. Each further try has twice as much.
    lp_work: u64 = 200 * MILLISECOND,
    /// Where repacking leads: that work,
    lp_work_beside_repacking: u64 = 30 * MILLISECOND,
    /// the work before it, over the cube of the rows,
    lp_delay: u64 = 3,
    /// and the work between two tries, over that of the last.
    lp_pause: f64 = 3.0,
    /// More rows make a dense inverse too slow.
    lp_rows: usize = 420,
    /// The items that are left of an instance with more, once its neighbours are grouped,
    lp_item_groups: usize = 150,
    /// and the stock types.
    lp_stock_groups: usize = 50,
    /// The further patterns that one round of pricing looks for,
    lp_columns: usize = 8,
    /// and one more for so many items.
    lp_items_a_column: usize = 10,
    /// The rounds of pricing, times the items, that are spent on prices which raise no bound.
    lp_patience: usize = 10_000,
    /// The work of the first try at the bound on setups.
    bin_packing_work: u64 = 20 * MILLISECOND,
    /// The work after which an order without a plan is tested by its number of objects, and that of the test.
    object_count_after: u64 = 2 * MILLISECOND,
    object_count_work: u64 = 100 * MILLISECOND,
    /// The work after which a tiny order with a gap gets its shortest path,
    shortest_path_after: u64 = 3 * MILLISECOND,
    /// the work that this may take,
    shortest_path_work: u64 = 100 * MILLISECOND,
    /// the most nodes,
    shortest_path_nodes: u64 = 50_000,
    /// and the most arcs from each.
    shortest_path_arcs: u64 = 1_000,

    // The sequential heuristic
    /// The share of the widths in its prices. The rest is the duals.
    sequential_width_share: [f64; 2] = [0.02, 0.6],
    /// The share of the slack that one of the last runs may use.
    sequential_slack_share: [f64; 2] = [0.2, 0.9],
    /// Repeats are tried that finish an item with up to this many pieces a pattern.
    sequential_finishing_count: u64 = 5,
    /// About how many repeats are tried for one run.
    sequential_tries: usize = 30,
    /// The most items that one pattern is chosen from.
    sequential_window: usize = 64,
    /// The bonus for finishing an item, as a share of the aspiration level,
    sequential_bonus: [f64; 2] = [0.1, 0.6],
    /// and the noise on a full pattern.
    sequential_noise: f64 = 0.3,
    /// The most surplus pieces of an item that fill a pattern up.
    sequential_spare_count: u64 = 15,

    // construction
    construction_weight: ByKind = ByKind { short: 7.0, long: 2.0, exact: 10.0 },
    /// On a large order, where nothing else changes a whole plan at once.
    construction_weight_large: f64 = 30.0,
    /// The share by which the budget passes the bound: for a large order's first plan,
    construction_lean_margin: f64 = 0.00025,
    /// for its later ones,
    construction_margin: [f64; 2] = [1e-4, 0.5],
    /// and for any order that has no plan yet.
    construction_first_margin: [f64; 2] = [1e-4, 2.0],

    // dive
    dive_weight: f64 = 50.0,
    /// Where the LP bound is nearly always met.
    dive_weight_tight: f64 = 500.0,
    /// The work after which that weight has halved.
    dive_patience: u64 = 2_000 * MILLISECOND,
    /// Where `count_dive` is on.
    dive_weight_beside_counts: f64 = 25.0,
    /// The most work of one task.
    dive_max_work: u64 = 400 * MILLISECOND,
    /// The work on one part of a large order.
    dive_part_work: u64 = 20 * MILLISECOND,
    /// The rounds of pricing after which an LP that is cheap enough will do.
    dive_pricing_rounds: usize = 8,
    /// The branches that are tried before a dead end.
    dive_branches: usize = 4,
    /// The noise on their scores, and the chance that a run holds objects back.
    dive_noise: [f64; 2] = [0.05, 1.0],
    /// The share of the runs that is freed after a dive,
    dive_freed_share: [f64; 2] = [0.15, 0.7],
    /// and the chance that all are.
    dive_restart_chance: f64 = 0.05,
    /// What is left of an item's conflicts after each dive.
    dive_conflict_decay: f64 = 0.9,

    // count_dive
    count_weight: f64 = 60.0,
    /// The turns of one task.
    count_turns: u64 = 8,
    /// The least work on the dives within one set of counts,
    count_dive_work: u64 = 25 * MILLISECOND,
    /// and how many they are.
    count_tries: [f64; 2] = [2.0, 12.0],
    /// The least work of a branch and bound on the counts.
    count_search_work: u64 = 400_000,
    /// The chance that counts are sought near those of the LP, rather than of the leanest plan.
    count_relaxed_chance: f64 = 0.6,
    /// The most that a count changes in one round,
    count_reach: u64 = 3,
    /// and the ways to change that are enough for it.
    count_ways: usize = 2_000,
    /// The cuts that are kept.
    count_cuts: usize = 200,

    // Packing pieces into given objects
    /// What the weight of an overfull object gains at a dead end. It starts at 1.
    repacking_weight_step: [f64; 2] = [0.05, 0.3],
    /// The partners that it tries before it takes a trade.
    repacking_partners: usize = 24,

    // restocking
    restocking_weight: f64 = 80.0,
    /// The turns of one task.
    restocking_turns: u64 = 12,
    /// The work before the LP, for each item.
    first_repacking_work: u64 = 30_000,
    /// The objects that may change.
    restocking_objects: [f64; 2] = [150.0, 600.0],
    /// The lots that are drawn on each side of an exchange.
    restocking_draws: [f64; 2] = [16.0, 200.0],
    /// The least saving of an exchange, as a share of the gap or of the dearest object.
    restocking_step: [f64; 2] = [0.003, 0.7],
    /// The share of the room that its saving counts for. More than 1 counts as 1.
    restocking_thrift: [f64; 2] = [0.1, 1.6],
    /// The chance that better stock is sought after a failure, rather than less,
    restocking_investment_chance: f64 = 0.3,
    /// and how far the cost may rise for it, as a share of the dearest object.
    restocking_investment: [f64; 2] = [0.2, 3.0],
    /// The dead ends without progress after which an exchange is given up.
    restocking_patience: [f64; 2] = [10.0, 200.0],

    // merging
    merging_weight: f64 = 60.0,
    /// The turns of one task.
    merging_turns: u64 = 8,
    /// The chance that it works on the leanest plan.
    merging_lean_chance: f64 = 0.3,
    /// The chance that another plan is to get down to the least cost,
    merging_catch_up_chance: f64 = 0.4,
    /// and the work that may go to a lower cost.
    merging_restocking_work: u64 = MILLISECOND,
    /// The single objects that are freed,
    merging_singles: [f64; 2] = [40.0, 300.0],
    /// and those of runs.
    merging_objects: [f64; 2] = [4.0, 50.0],
    /// The exchanges of stock that are tried first,
    merging_exchanges: usize = 2,
    /// and the room that one object less is worth in them, as a share of the longest.
    merging_object_price: [f64; 2] = [0.001, 0.1],
    /// The gap of a new run, over the mean gap.
    merging_boldness: [f64; 2] = [0.3, 3.0],
    /// The patterns that are tried for each repeat,
    merging_tries: [f64; 2] = [1.5, 5.0],
    /// and the dead ends after which one is given up.
    merging_patience: [f64; 2] = [5.0, 40.0],

    // bundle_dive
    bundle_dive_weight: f64 = 300.0,
    /// The turns of one task, which go to evening out the quantities,
    bundle_dive_turns: u64 = 20,
    /// and the work of the dive that follows.
    bundle_dive_work: u64 = 15 * MILLISECOND,
    /// What evening out one item is worth, as a share of the dearest object.
    bundle_dive_bonus: [f64; 2] = [0.003, 0.1],
    /// The temperature of that search, in items.
    bundle_dive_temperature: f64 = 0.5,

    // setup_dive
    setup_dive_weight: ByKind = ByKind { short: 0.0, long: 0.0, exact: 90.0 },
    /// The turns of one task.
    setup_dive_turns: u64 = 25,
    /// The runs that one dive fixes anew.
    setup_dive_freed_runs: [f64; 2] = [18.0, 70.0],
    /// The long runs that are tried before the usual branches.
    setup_dive_branches: usize = 4,
    /// The score of a run is its repeat to this power,
    setup_dive_repeat_power: f64 = 0.6,
    /// this share more for each item that it finishes,
    setup_dive_finish_bonus: f64 = 2.5,
    /// times this noise.
    setup_dive_noise: [f64; 2] = [1.0, 1.3],

    // ruin_recreate
    ruin_weight: ByKind = ByKind { short: 13.0, long: 40.0, exact: 60.0 },
    /// The chance that a walk goes on from where the last one ended.
    ruin_resume_chance: f64 = 0.33,
    /// The most runs that one step drops.
    ruin_max_runs: u64 = 9,
    /// The price of a setup, as a share of the front's slope.
    ruin_setup_price: [f64; 2] = [0.5, 1.5],
    /// As a share of that price.
    ruin_temperature: [f64; 2] = [0.05, 0.2],
    /// The setups that a run counts for more, times the logarithm of its repeat.
    ruin_taper: f64 = 0.1,
    /// The chance that a step must do with one pattern fewer,
    ruin_fewer_chance: f64 = 0.3,
    /// and else, that it may have one more.
    ruin_more_chance: f64 = 0.2,
    /// The chance that the kept patterns are refilled first,
    ruin_refill_chance: f64 = 0.8,
    /// and that this passes an item over.
    ruin_blink_chance: f64 = 0.1,
    /// The chance that the plan of a step goes to the pool. Most are much like the one before.
    ruin_pool_chance: f64 = 0.3,

    // pivoting
    pivot_weight: ByKind = ByKind { short: 5.0, long: 50.0, exact: 5.0 },
    /// The turns of one task.
    pivot_turns: u64 = 5,
    /// The chance that a walk goes on from where the last one ended.
    pivot_resume_chance: f64 = 0.33,
    /// The first temperature, as a share of the front's slope. It halves on the way.
    pivot_temperature: [f64; 2] = [0.12, 0.3],
    /// It rises with the mean repeat, to this power.
    pivot_run_power: f64 = 0.12,
    /// The walk stays this many setups above the target on average, and dips to it.
    pivot_headroom: f64 = 1.5,
    /// How fast the price of a setup follows the walk.
    pivot_steering: f64 = 0.05,
    /// The share of that price which a short run saves, since it is nearer to going.
    pivot_taper: f64 = 0.25,
    /// The edges that are tried at one temperature.
    pivot_batch: usize = 256,
    /// The chance that an edge brings in surplus rather than a pattern.
    pivot_surplus_chance: f64 = 0.3,
    /// The chance that a pivot which changes nothing is made. They are many, and cost as much as the others.
    pivot_degenerate_chance: f64 = 0.3,
    /// The columns that are kept for each item,
    pivot_columns: usize = 16,
    /// those that are drafted for each before the walk,
    pivot_first_drafts: usize = 10,
    /// and the variants that are drafted for each batch.
    pivot_variants: usize = 14,
    /// The reduced cost that a draft's run may have, as a share of the slope and of the slack for each setup.
    pivot_tolerance: f64 = 1.3,

    // ejection_chain
    ejection_weight: ByKind = ByKind { short: 7.0, long: 60.0, exact: 2.0 },
    /// The turns of one task.
    ejection_turns: u64 = 2,
    /// The chance that a walk goes on from where the last one ended.
    ejection_resume_chance: f64 = 0.33,
    /// The first temperature, as a share of the size of a step. It falls to a tenth on the way.
    ejection_temperature: [f64; 2] = [0.03, 0.15],
    /// The moves at one temperature.
    ejection_batch: usize = 256,

    // set_covering
    covering_weight: ByKind = ByKind { short: 0.0, long: 10.0, exact: 0.0 },
    /// The turns of one task.
    covering_turns: u64 = 15,
    /// The runs in the pools of all materials. Each takes about 100 bytes.
    covering_pool_runs: usize = 300_000,

    // saddle_point
    saddle_weight: ByKind = ByKind { short: 70.0, long: 0.0, exact: 10.0 },
    /// The turns of one task.
    saddle_turns: u64 = 5,
    /// The chance that it goes on from the repeats where the last one ended.
    saddle_resume_chance: f64 = 0.7,
    /// The share of the duals in the sizes. The rest is the widths.
    saddle_dual_share: [f64; 2] = [0.001, 0.9],
    /// How many times its first guess the base may become.
    saddle_max_base: f64 = 12.0,
    /// The most Newton steps after a change.
    saddle_newton_steps: usize = 9,
    /// The changes of the repeats between two tries to fill them.
    saddle_moves: usize = 25,
    /// The chance that a change aims at finishing an item.
    saddle_finishing_chance: f64 = 0.4,
    /// In units of the log count.
    saddle_temperature: [f64; 2] = [0.3, 2.0],
    /// The share of the fit penalty that the log count must pass before a try,
    saddle_try_share: f64 = 0.85,
    /// and for a try to go on.
    saddle_go_on_share: f64 = 0.45,
    /// The log count beyond the penalty at which a plan is still found soon.
    saddle_reserve: f64 = 6.0,
    /// The patterns that are drawn for each slot.
    saddle_patterns: usize = 2,
    /// The noise on their logarithms.
    saddle_noise: [f64; 2] = [0.2, 0.8],
    /// Counts whose logarithm is this far below the best are left out.
    saddle_unlikely: f64 = 7.0,
    /// With this many slots left or fewer, a try goes on from two patterns.
    saddle_fork_slots: usize = 7,
    /// Three slots of at most so many objects in all are enumerated,
    saddle_enumerated_objects: usize = 12,
    /// with this work.
    saddle_enumeration_work: u64 = 60_000,
    /// No quantity comes to more bundles than this.
    bundles_most: u64 = 2_000,
    /// The largest keeps this many, or the repeats get too coarse.
    bundles_enough: [f64; 2] = [100.0, 200.0],
    /// How much of the target's slack one more bundle of each item may cost.
    bundle_slack_share: f64 = 0.8,
    /// The share of what bundles round up that solving the repeats again wins back,
    bundle_regained_share: f64 = 0.3,
    /// and how often that may backtrack.
    bundle_backtracks: usize = 4,

    // enumeration
    enumeration_weight: ByKind = ByKind { short: 15.0, long: 5.0, exact: 5.0 },
    /// Its share of `ripeness`.
    enumeration_ripeness: f64 = 0.28,
    /// Beyond this many vectors of repeats, a proof is hopeless.
    enumeration_vectors: f64 = 3e9,

    // branch_and_cut
    setup_weight: ByKind = ByKind { short: 17.0, long: 13.0, exact: 10.0 },
    /// The work before it starts, for each amount of a resource, over the cube of the pieces an object,
    setup_delay: f64 = 400.0,
    /// less this, so that small orders do not wait.
    setup_delay_waived: u64 = 10 * MILLISECOND,
    /// The share of its weight that it keeps when a proof has no end in sight.
    setup_least_share: f64 = 0.3,
    /// The turns of one task,
    setup_turns: u64 = 3,
    /// and the work after which one round or node is given up.
    setup_step_work: u64 = 100 * MILLISECOND,
    /// The most items and stock types,
    setup_resources: usize = 160,
    /// and the most amounts of them all.
    setup_features: u64 = 30_000,
    /// The columns that one round of pricing looks for,
    setup_columns: usize = 30,
    /// the share of the best gain that each must have,
    setup_column_share: f64 = 0.2,
    /// and the nodes of each knapsack in it.
    setup_pricing_nodes: usize = 1_000,
    /// The root is solved when no column gains this share of a setup.
    setup_root_gap: f64 = 0.02,
    /// The rounds of cuts at each node,
    setup_cut_rounds: usize = 2,
    /// and the splits that are tried there.
    setup_splits: usize = 5,
    /// The merit of a split on two items, over that of one on a quantity.
    setup_pair_merit: f64 = 0.35,
    /// The most columns of a tree, and fewer with several materials. Each takes about 50 bytes.
    setup_list: usize = 100_000,

    // Breaking ties
    /// Plans with no more setups are first enumerated whole.
    polish_whole_setups: usize = 8,
    /// The work on two or three runs of a plan.
    polish_work: u64 = 60_000,
    /// The optional items that they may take in.
    polish_optional_items: usize = 8,
    /// The share of the time for the search where there are optional pieces,
    search_share_optional: f64 = 0.9,
    /// and the least work on each plan then.
    polish_work_optional: u64 = 40 * MILLISECOND,

    // Short stock
    /// The share of the time that may go to choosing what is left uncut.
    shortage_share: f64 = 0.6,
    /// The most items of one LP,
    shortage_items: usize = 80,
    /// and the most stock types.
    shortage_stock: usize = 40,
    /// The objects that one step frees,
    shortage_freed_objects: [f64; 2] = [2.0, 24.0],
    /// and the chance that it frees all.
    shortage_restart_chance: f64 = 0.03,
    /// The penalty on a length of the next lower priority, as a share of that of the first that is short.
    shortage_lower_penalty: f64 = 1e-3,
}

/// How far a value may be from its default. The code counts on values of about the right size.
const REACH: f64 = 10.0;

trait Value: Sized {
    fn parse(text: &str, default: Self) -> Option<Self>;
}

impl Value for f64 {
    fn parse(text: &str, default: Self) -> Option<Self> {
        text.parse().ok().filter(|value| (default / REACH..=default * REACH).contains(value))
    }
}

impl Value for u64 {
    fn parse(text: &str, default: Self) -> Option<Self> {
        f64::parse(text, default as f64)
            .filter(|value| value.fract() == 0.0)
            .map(|value| value as u64)
    }
}

impl Value for usize {
    fn parse(text: &str, default: Self) -> Option<Self> {
        u64::parse(text, default as u64).map(|value| value as usize)
    }
}

impl Value for [f64; 2] {
    fn parse(text: &str, default: Self) -> Option<Self> {
        let (low, high) = text.split_once(':')?;
        Some([f64::parse(low, default[0])?, f64::parse(high, default[1])?])
    }
}

/// A weight may also be 0.
impl Value for ByKind {
    fn parse(text: &str, default: Self) -> Option<Self> {
        let highest = REACH * default.short.max(default.long).max(default.exact);
        let weight = |text: &str| text.parse().ok().filter(|value| (0.0..=highest).contains(value));
        let [short, long, exact] =
            text.split(':').map(weight).collect::<Option<Vec<f64>>>()?.try_into().ok()?;
        Some(Self { short, long, exact })
    }
}
