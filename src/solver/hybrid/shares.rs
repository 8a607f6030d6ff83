//! Shares of time for the operators, which follow their success.

use crate::solver::instance::{Instance, Need};
use crate::solver::lp::Master;

/// The share of work that counts as if it had had the mean success.
const DOUBT: f64 = 0.06;
/// No operator falls below this much of its first share.
const LEAST_MERIT: f64 = 0.5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Dive,
    Redive,
    Construct,
    Shuffle,
    Forecast,
    Pivot,
    Recreate,
    Squeeze,
    Prove,
    Cross,
    Assemble,
}

impl Operator {
    pub const ALL: [Self; 11] = [
        Self::Dive,
        Self::Redive,
        Self::Construct,
        Self::Shuffle,
        Self::Forecast,
        Self::Pivot,
        Self::Recreate,
        Self::Squeeze,
        Self::Prove,
        Self::Cross,
        Self::Assemble,
    ];

    /// How many times the usual work it needs to get anywhere.
    pub fn turns(self) -> u64 {
        match self {
            Self::Redive => 25,
            Self::Forecast => 5,
            Self::Pivot => 5,
            Self::Shuffle => 2,
            Self::Assemble => 15,
            _ => 1,
        }
    }

    /// The share before anything is known of an operator's success, for orders of short pieces, of long
    /// pieces, and of exact quantities.
    fn prior(self, instance: &Instance) -> f64 {
        let loose = |item: &&Need| item.most - item.demand > item.demand / 50;
        let tight = 2 * instance.items.iter().filter(loose).count() < instance.items.len();
        let [short, long, exact] = match self {
            Self::Dive => [if bound_is_tight(instance) { 500.0 } else { 50.0 }; 3],
            Self::Construct if super::breeding::is_large(instance) => [30.0; 3],
            Self::Construct => [7.0, 2.0, 10.0],
            Self::Shuffle => [7.0, 60.0, 2.0],
            Self::Forecast => [70.0, 0.0, 10.0],
            Self::Pivot => [5.0, 50.0, 5.0],
            Self::Redive => [0.0, 0.0, 90.0],
            Self::Recreate => [13.0, 40.0, 60.0],
            Self::Squeeze => [8.0, 0.0, 10.0],
            Self::Prove => [15.0, 5.0, 5.0],
            Self::Cross => [3.0, 4.0, 1.0],
            Self::Assemble if super::breeding::is_large(instance) => [0.0; 3],
            Self::Assemble => [0.0, 6.0, 0.0],
        };
        if tight {
            exact
        } else if instance.has_short_pieces() {
            short
        } else {
            long
        }
    }
}

/// With one kind of stock and runs of any length, some plan nearly always meets the LP bound.
fn bound_is_tight(instance: &Instance) -> bool {
    instance.stock.len() == 1 && instance.rules.min_run == 1 && Master::suits(instance)
}

#[derive(Clone, Copy, Default)]
struct Account {
    prior: f64,
    /// Work over share: the operator that is furthest behind goes next.
    due: f64,
    /// Both weigh more the later they come, since early successes are cheap.
    successes: f64,
    work: f64,
}

pub struct Shares {
    accounts: [Account; Operator::ALL.len()],
    now: f64,
    bound_is_tight: bool,
    /// All the work of dives so far.
    pub dived: u64,
}

impl Shares {
    pub fn new(instance: &Instance) -> Self {
        Self {
            accounts: Operator::ALL
                .map(|operator| Account { prior: operator.prior(instance), ..Account::default() }),
            now: 0.0,
            bound_is_tight: bound_is_tight(instance),
            dived: 0,
        }
    }

    pub fn uses(&self, operator: Operator) -> bool {
        self.accounts[operator as usize].prior > 0.0
    }

    /// Picks among the operators that `can` work, and books the work that it is expected to do.
    pub fn next(&mut self, can: impl Fn(Operator) -> bool, expected: u64) -> Operator {
        let able = Operator::ALL
            .into_iter()
            .filter(|&operator| self.accounts[operator as usize].prior > 0.0 && can(operator));
        let operator = able
            .min_by(|&a, &b| {
                self.accounts[a as usize].due.total_cmp(&self.accounts[b as usize].due)
            })
            .unwrap_or(Operator::Construct);
        self.now = self.now.max(self.accounts[operator as usize].due);
        self.accounts[operator as usize].due += expected as f64 / self.share(operator);
        // An operator with nothing to do saves up no time. One that came back early keeps what it is owed.
        for idle in Operator::ALL.into_iter().filter(|&operator| !can(operator)) {
            self.accounts[idle as usize].due = self.accounts[idle as usize].due.max(self.now);
        }
        operator
    }

    /// `age` is all the work done so far.
    pub fn book(
        &mut self,
        operator: Operator,
        expected: u64,
        work: u64,
        succeeded: bool,
        age: u64,
    ) {
        let share = self.share(operator);
        self.dived += if operator == Operator::Dive { work } else { 0 };
        let account = &mut self.accounts[operator as usize];
        account.due += (work.max(expected / 8) as f64 - expected as f64) / share;
        account.work += work as f64 * age as f64;
        account.successes += f64::from(succeeded) * age as f64;
    }

    fn share(&self, operator: Operator) -> f64 {
        let account = &self.accounts[operator as usize];
        let (successes, work) =
            self.accounts.iter().fold((1.0, 1.0), |(successes, work), account| {
                (successes + account.successes, work + account.work)
            });
        // Its rate of success over that of all, drawn toward 1 while there is little to go by.
        let doubt = DOUBT;
        let merit = (account.successes / successes + doubt) / (account.work / work + doubt);
        // Material comes first, and one success may be all that a dive can have.
        if operator == Operator::Dive && self.bound_is_tight {
            return account.prior / (1.0 + self.dived as f64 / 2e9);
        }
        account.prior * merit.max(LEAST_MERIT)
    }
}
