//! What a reader must know before cutting: warnings, what is proved, and what the plan saves.

use indexmap::{IndexMap, IndexSet};

use super::{Group, Report, Totals};
use crate::model::Cost;
use crate::order::{AlgorithmName, Warning};

impl Report<'_> {
    /// Says that pieces are left uncut, if any are.
    pub(super) fn shortage(self, totals: &Totals) -> Option<String> {
        let proof = if self.front.uncut_proved { "term-uncut-proved" } else { "term-uncut-open" };
        let pieces = self.words().count("term-uncut", totals.uncut);
        (totals.uncut > 0).then(|| format!("{pieces} {}", self.say(proof)))
    }

    /// One sentence for each kind of warning about these groups, but for the shortage.
    pub(super) fn warnings(self, groups: &[Group]) -> Vec<String> {
        // The front's warning of surplus is about the recommended plan, which this need not be.
        let items = groups.iter().flat_map(|group| &group.items);
        let is_unlimited = |row: usize| {
            self.order.items.get(row).is_some_and(|row| self.order.most_pieces(row).is_none())
        };
        let surplus = items.filter(|(row, _)| is_unlimited(*row)).map(|(_, item)| item.surplus());
        let surplus = Some(surplus.sum()).filter(|&pieces: &u64| pieces > 0);
        let surplus = surplus.map(|pieces| self.words().count("term-warning-surplus", pieces));
        let mut subjects: IndexMap<&str, IndexSet<String>> = IndexMap::new();
        for (id, name) in self.front.warnings.iter().filter_map(|warning| self.subject(warning)) {
            subjects.entry(id).or_default().insert(name);
        }
        let sentences = subjects.into_iter().map(|(id, names)| {
            self.words().say_with(id, [("names", Vec::from_iter(names).join(", ").into())])
        });
        surplus.into_iter().chain(sentences).collect()
    }

    /// The message for a warning, and the row or material that it is about.
    fn subject(self, warning: &Warning) -> Option<(&'static str, String)> {
        let id = match warning.code.as_str() {
            "unused_stock" => "term-warning-unused-stock",
            "similar_materials" => "term-warning-similar-materials",
            "skipped_row" => "term-warning-skipped-row",
            "uneven_weights" => "term-warning-uneven-weights",
            _ => return None,
        };
        let mut path = warning.pointer.split('/').skip(1);
        let (list, row) = (path.next()?, path.next()?.parse::<usize>().ok()?);
        let (label, material) = match list {
            "items" => {
                self.order.items.get(row).map(|item| (&item.id, item.material.as_deref()))?
            }
            _ => self.order.stock.get(row).map(|stock| (&stock.id, stock.material.as_deref()))?,
        };
        let is_of_row = warning.code == "skipped_row" || material.is_none();
        let name = if is_of_row { self.label(label, row) } else { self.material_name(material) };
        // A misspelt material has no sheet of its own to be warned of on.
        (self.shows(material) || warning.pointer.ends_with("/material")).then_some((id, name))
    }

    pub(super) fn proof(self) -> Option<String> {
        let id = match (self.plan.has_least_material(), self.plan.has_fewest_setups()) {
            _ if self.is_as_given() => "term-by-hand",
            (true, true) => "term-proved-best",
            (true, false) => "term-proved-material",
            (false, true) => "term-proved-setups",
            (false, false) => return None,
        };
        self.is_whole().then(|| self.say(id))
    }

    pub fn is_as_given(self) -> bool {
        self.order.search.algorithm == AlgorithmName::None
    }

    /// Against the plan of `start_from`: what this one saves, and what it needs more of.
    pub fn savings(self) -> Vec<String> {
        let baseline = self.front.baseline.filter(|_| self.is_whole() && !self.is_as_given());
        let Some(baseline) = baseline else { return Vec::new() };
        let old = (baseline.setups, baseline.material_cost);
        let new = (self.plan.setups, self.plan.material_cost);
        let excess = |id, more: (usize, Cost), less: (usize, Cost)| {
            let setups = (more.0 > less.0)
                .then(|| self.words().count("term-setups", (more.0 - less.0) as u64));
            let material = (more.1 > less.1).then(|| {
                let amount = self.cost(more.1 - less.1);
                self.words().say_with("term-of-material", [("amount", amount.into())])
            });
            let parts: Vec<_> = setups.into_iter().chain(material).collect();
            (!parts.is_empty())
                .then(|| self.words().say_with(id, [("what", parts.join(", ").into())]))
        };
        let saved =
            excess("term-saves", old, new).unwrap_or_else(|| self.say("term-saves-nothing"));
        [saved].into_iter().chain(excess("term-needs-more", new, old)).collect()
    }
}
