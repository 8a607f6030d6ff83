//! The work on one budget. It goes on from task to task.

use super::formulation::Formulation;
use super::root::Root;
use super::tree::{Tree, Verdict};
use crate::model::Run;
use crate::solver::context::Context;
use crate::solver::instance::{Instance, Money};
use crate::solver::parameters::Parameters;

/// Within these limits, no sum overflows.
const MOST_SETUPS: usize = 1_000;
const MOST_PIECES: u64 = 1_000;

pub struct SetupProof {
    pub budget: Money,
    /// No plan within the budget has fewer setups.
    pub fewest: usize,
    pub(super) spent: u64,
    pub(super) root_work: u64,
    /// Its columns are too many to list, or its LP fails.
    pub(super) is_stuck: bool,
    root: Option<Root>,
    /// With the work before it.
    tree: Option<(Tree, u64)>,
}

impl SetupProof {
    pub fn suits(instance: &Instance, parameters: &Parameters) -> bool {
        let narrowest = instance.items.last().map_or(1, |item| item.width);
        instance.items.len() + instance.stock.len() <= parameters.setup_resources
            && Formulation::count_features(instance) <= parameters.setup_features
            && instance.longest_object().empty().fitting(narrowest) <= MOST_PIECES
    }

    /// The work of the search after which a root is worth its cost. With short pieces it is slow and weak.
    pub fn due(instance: &Instance, parameters: &Parameters) -> u64 {
        let features = Formulation::count_features(instance) as f64;
        let delay = parameters.setup_delay * features * instance.pieces_per_object().powi(3);
        (delay as u64).saturating_sub(parameters.setup_delay_waived)
    }

    pub fn new(budget: Money) -> Self {
        Self { budget, fewest: 1, spent: 0, root_work: 0, is_stuck: false, root: None, tree: None }
    }

    /// About the work that its tree still needs, once it has one.
    pub(super) fn work_left(&self) -> Option<f64> {
        let (tree, start) = self.tree.as_ref()?;
        Some((self.spent - start) as f64 * (1.0 - tree.progress) / (tree.progress + 0.01))
    }

    /// Works until the bound meets a plan of the front, or the effort ends. There must be a plan within
    /// the budget, and `known` are its runs. Offers the plans that turn up.
    pub fn advance(&mut self, context: &mut Context, known: &[Run]) {
        while !context.effort.is_over() && !self.has_ended(context) {
            let (start, work) = (context.effort.spent(), context.parameters.setup_step_work);
            self.is_stuck = context.granting(work, |context| self.step(context, known)).is_none();
            self.spent += context.effort.spent() - start;
        }
        if self.has_ended(context) {
            (self.root, self.tree) = (None, None);
        }
    }

    fn has_ended(&self, context: &Context) -> bool {
        self.is_stuck || context.front().fewest_setups(self.budget) <= Some(self.fewest)
    }

    /// A round of the root, or a node of the tree for `fewest` setups. `None` if it is stuck.
    fn step(&mut self, context: &mut Context, known: &[Run]) -> Option<()> {
        let root = self.root.get_or_insert_with(|| Root::new(context, self.budget, known));
        if !root.is_solved() {
            (self.fewest, self.root_work) = (self.fewest.max(root.advance(context)?), self.spent);
        } else if let Some((tree, _)) = self.tree.as_mut().filter(|own| own.0.setups == self.fewest)
        {
            match tree.advance(context, &root.formulation)? {
                Verdict::Open => (),
                Verdict::Refuted => self.fewest += 1,
                Verdict::Plan(runs) => context.offer(runs),
            }
        } else {
            let columns =
                (self.fewest <= MOST_SETUPS).then(|| root.list(context, self.fewest))??;
            let tree = Tree::new(self.fewest, columns, root.master.without_columns());
            self.tree = Some((tree, self.spent));
        }
        Some(())
    }
}
