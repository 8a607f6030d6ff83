//! Crosses two plans: solves the runs for the patterns of both, then drops the cheapest to lose, one by one.

use super::rounding::Rounding;
use super::{Goal, Workshop};
use crate::model::{Pattern, Run};
use crate::solver::lp::Tableau;

/// Returns the child that is nearest to the goal's setups.
pub fn cross(shop: &mut Workshop, mother: &[Run], father: &[Run], goal: Goal) -> Option<Vec<Run>> {
    if !Tableau::suits(shop.instance) {
        return None;
    }
    let mut patterns: Vec<&Pattern> = mother.iter().chain(father).map(|run| &run.pattern).collect();
    patterns.sort_unstable();
    patterns.dedup();
    let (mut tableau, mut rounding) =
        (Tableau::new(shop.instance, patterns.iter().copied()), Rounding::new(shop.instance));
    let (mut trial, mut best) = (Tableau::default(), Tableau::default());
    let mut live: Vec<usize> = (0..patterns.len()).collect();
    let mut child = None;
    tableau.settle(f64::INFINITY).then_some(())?;
    while live.len() > goal.setups && !shop.effort.is_interrupted() {
        shop.random.shuffle(&mut live);
        let (mut dropped, mut limit) = (None, f64::INFINITY);
        for (place, &slot) in live.iter().enumerate() {
            trial.copy_from(&tableau);
            if trial.fix(slot, 0.0, limit) && trial.settle(limit) {
                (dropped, limit) = (Some(place), trial.cost() - 1e-6);
                std::mem::swap(&mut best, &mut trial);
            }
        }
        shop.effort.spend(
            [&mut trial.work, &mut best.work, &mut rounding.work].map(std::mem::take).iter().sum(),
        );
        let Some(place) = dropped else { break };
        live.swap_remove(place);
        std::mem::swap(&mut tableau, &mut best);
        if live.len() <= goal.setups + 3
            && let Some(plan) = rounding.plan(&tableau, &patterns, &live)
        {
            shop.offer(plan.clone());
            child = Some(plan);
        }
    }
    child
}
