//! Checks a front against its order by the manual alone, with none of the product's code.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use crate::{exact, list, whole};

type Verdict = Result<(), String>;

macro_rules! need {
    ($holds:expr) => {
        let holds: bool = $holds;
        if !holds {
            return Err(format!("does not hold: {}", stringify!($holds)));
        }
    };
}

fn count(number: &Value) -> i128 {
    whole(number).unwrap()
}

fn index(number: &Value) -> usize {
    count(number) as usize
}

pub fn most_pieces(order: &Value, item: &Value) -> Option<i128> {
    let (quantity, percent) = (count(&item["quantity"]), &order["max_surplus_percent"]);
    let by_percent =
        (!percent.is_null()).then(|| quantity + quantity * exact(percent) / 100_000_000);
    if quantity == 0 { Some(0) } else { whole(&item["max_quantity"]).or(by_percent) }
}

pub fn stock_cost(stock: &Value) -> i128 {
    exact(if stock["cost"].is_null() { &stock["length"] } else { &stock["cost"] })
}

/// Whether the machine may cut these lengths, each so many times, from one object.
pub fn allows(machine: &Value, stock: &Value, cuts: &[(i128, i128)]) -> bool {
    let pieces: i128 = cuts.iter().map(|(_, count)| count).sum();
    let used: i128 = cuts.iter().map(|(length, count)| length * count).sum();
    let kerfs = if machine["kerf_after_last_piece"] == true { pieces } else { pieces - 1 };
    let trims = exact(&machine["trim_start"]) + exact(&machine["trim_end"]);
    let lengths = cuts.iter().filter(|(_, count)| *count > 0).count() as i128;
    pieces > 0
        && trims + used + kerfs * exact(&machine["kerf"]) <= exact(&stock["length"])
        && whole(&machine["max_pieces"]).is_none_or(|most| pieces <= most)
        && whole(&machine["max_distinct_lengths"]).is_none_or(|most| lengths <= most)
        && used >= exact(&machine["min_used_length"])
}

pub fn front(order: &Value, front: &Value) -> Verdict {
    let plans = list(&front["plans"]);
    for plan in plans {
        quantities(order, plan)?;
        totals(order, plan)?;
        cutting_order(order, plan)?;
        if front["search"]["algorithm"] == "hybrid" {
            no_needless_piece(order, plan)?;
        }
        let cost = exact(&plan["material_cost"]);
        need!(
            exact(&plan["total_cost"])
                == cost + count(&plan["setups"]) * exact(&order["setup_cost"])
        );
        need!(exact(&plan["material_cost_bound"]) <= cost);
    }
    for pair in plans.windows(2) {
        need!(count(&pair[0]["setups"]) < count(&pair[1]["setups"]));
        need!(exact(&pair[0]["material_cost"]) > exact(&pair[1]["material_cost"]));
    }
    let cheapest = plans.iter().min_by_key(|plan| exact(&plan["total_cost"]));
    need!(cheapest.is_some_and(|plan| plan["setups"] == front["recommended"]));
    Ok(())
}

fn cuts_of(pattern: &Value) -> Vec<(i128, i128)> {
    list(&pattern["cuts"]).iter().map(|cut| (exact(&cut["length"]), count(&cut["count"]))).collect()
}

fn quantities(order: &Value, plan: &Value) -> Verdict {
    let (items, machine) = (list(&order["items"]), &order["machine"]);
    let (mut made, mut distinct) = (vec![0; items.len()], BTreeSet::new());
    for pattern in list(&plan["patterns"]) {
        let (row, repeat) = (index(&pattern["stock_row"]), count(&pattern["repeat"]));
        let stock = &order["stock"][row];
        need!(allows(machine, stock, &cuts_of(pattern)));
        need!(repeat >= whole(&machine["min_run"]).unwrap_or(1));
        need!(distinct.insert((row, BTreeMap::from_iter(cuts_of(pattern)))));
        for cut in list(&pattern["cuts"]) {
            let shares = list(&cut["items"]);
            let pieces: i128 = shares.iter().map(|share| count(&share["pieces"])).sum();
            need!(pieces > 0 && pieces == count(&cut["count"]) * repeat);
            for share in shares {
                let item = &items[index(&share["row"])];
                need!(exact(&item["length"]) == exact(&cut["length"]));
                need!(item["material"] == stock["material"]);
                made[index(&share["row"])] += count(&share["pieces"]);
            }
        }
    }
    need!(count(&plan["setups"]) == distinct.len() as i128);
    for (row, item) in items.iter().enumerate() {
        need!(made[row] >= count(&item["quantity"]));
        need!(most_pieces(order, item).is_none_or(|most| made[row] <= most));
        need!(made[row] == count(&plan["items"][row]["produced"]));
    }
    let ordered: i128 = items.iter().map(|item| count(&item["quantity"])).sum();
    need!(count(&plan["surplus_pieces"]) == made.iter().sum::<i128>() - ordered);
    Ok(())
}

fn totals(order: &Value, plan: &Value) -> Verdict {
    let machine = &order["machine"];
    let trims = exact(&machine["trim_start"]) + exact(&machine["trim_end"]);
    let (mut taken, mut remnants) = (BTreeMap::new(), BTreeMap::new());
    let (mut made, mut scrap) = (0, 0);
    for pattern in list(&plan["patterns"]) {
        let (row, repeat) = (index(&pattern["stock_row"]), count(&pattern["repeat"]));
        let used: i128 = cuts_of(pattern).iter().map(|(length, count)| length * count).sum();
        let kerfs =
            cuts_of(pattern).iter().map(|(_, count)| count).sum::<i128>() * exact(&machine["kerf"]);
        let offcut = (exact(&order["stock"][row]["length"]) - trims - used - kerfs).max(0);
        need!(exact(&pattern["offcut"]) == offcut);
        let least = &machine["min_remnant_length"];
        if !least.is_null() && offcut >= exact(least).max(1) {
            *remnants.entry((row, offcut)).or_insert(0) += repeat;
        } else {
            scrap += offcut * repeat;
        }
        *taken.entry(row).or_insert(0) += repeat;
        made += used * repeat;
    }
    let sum = |of: fn(&Value) -> i128| -> i128 {
        taken.iter().map(|(&row, objects)| of(&order["stock"][row]) * objects).sum()
    };
    for (&row, &objects) in &taken {
        need!(whole(&order["stock"][row]["quantity"]).is_none_or(|on_hand| objects <= on_hand));
    }
    let listed =
        list(&plan["stock_used"]).iter().map(|row| (index(&row["row"]), count(&row["objects"])));
    need!(listed.eq(taken.clone()));
    need!(count(&plan["objects"]) == sum(|_| 1));
    need!(exact(&plan["material_cost"]) == sum(stock_cost));
    need!(exact(&plan["stock_length"]) == sum(|stock| exact(&stock["length"])));

    let booked = list(&plan["remnants"]).iter().map(|remnant| {
        ((index(&remnant["stock_row"]), exact(&remnant["length"])), count(&remnant["quantity"]))
    });
    need!(booked.collect::<BTreeMap<_, _>>() == remnants);
    let part = |name: &str| exact(&plan["lengths"][name]);
    let ordered =
        list(&order["items"]).iter().map(|item| exact(&item["length"]) * count(&item["quantity"]));
    need!(part("pieces") == ordered.sum::<i128>() && part("pieces") + part("surplus") == made);
    need!(part("trim") == trims * sum(|_| 1) && part("scrap") == scrap);
    need!(
        part("remnants")
            == remnants.iter().map(|((_, length), count)| length * count).sum::<i128>()
    );
    let parts = ["pieces", "surplus", "kerf", "trim", "scrap", "remnants"].map(part);
    need!(parts.iter().sum::<i128>() == exact(&plan["stock_length"]));
    Ok(())
}

/// Recounts positions, knife moves and open stacks, piece by piece, unless the pieces are too many.
fn cutting_order(order: &Value, plan: &Value) -> Verdict {
    let (machine, patterns) = (&order["machine"], list(&plan["patterns"]));
    if patterns.iter().flat_map(cuts_of).map(|(_, count)| count).sum::<i128>() > 100_000 {
        return Ok(());
    }
    let (mut knives, mut moves, mut spans) = (BTreeSet::new(), 0, BTreeMap::new());
    for (step, pattern) in patterns.iter().enumerate() {
        let (mut position, mut ends) = (exact(&machine["trim_start"]), BTreeSet::new());
        for cut in list(&pattern["cuts"]) {
            need!(exact(&cut["start"]) == position);
            for piece in 0..index(&cut["count"]) {
                position += exact(&cut["length"]);
                need!(cut["positions"].is_null() || exact(&cut["positions"][piece]) == position);
                ends.insert(position);
                position += exact(&machine["kerf"]);
            }
            let stack = (pattern["material"].as_str(), exact(&cut["length"]));
            spans.entry(stack).or_insert((step, step)).1 = step;
        }
        moves += ends.difference(&knives).count();
        knives = ends;
    }
    need!(index(&plan["knife_moves"]) == moves);
    let open =
        |step| spans.values().filter(|&&(first, last)| (first..=last).contains(&step)).count();
    need!(Some(index(&plan["max_open_stacks"])) == (0..patterns.len()).map(open).max());
    Ok(())
}

fn no_needless_piece(order: &Value, plan: &Value) -> Verdict {
    for pattern in list(&plan["patterns"]) {
        let stock = &order["stock"][index(&pattern["stock_row"])];
        for (place, (length, _)) in cuts_of(pattern).into_iter().enumerate() {
            let rows = list(&plan["items"]).iter();
            let rows = rows.filter(|row| {
                exact(&row["length"]) == length && row["material"] == stock["material"]
            });
            let surplus: i128 =
                rows.map(|row| count(&row["produced"]) - count(&row["ordered"])).sum();
            let mut without = cuts_of(pattern);
            without[place].1 -= 1;
            let could_go = without == [(length, 0)] || allows(&order["machine"], stock, &without);
            need!(surplus < count(&pattern["repeat"]) || !could_go);
        }
    }
    Ok(())
}

#[test]
fn the_audit_notices_a_spoiled_front() {
    let order = serde_json::json!({
        "stock": [{"length": 1000}],
        "items": [{"length": 600, "quantity": 2}, {"length": 200, "quantity": 4}],
    });
    let good = crate::solve(order.clone());
    for pointer in [
        "/recommended",
        "/plans/0/material_cost",
        "/plans/0/knife_moves",
        "/plans/0/lengths/kerf",
        "/plans/0/patterns/0/repeat",
        "/plans/0/patterns/0/cuts/1/count",
        "/plans/0/patterns/0/cuts/0/positions/0",
    ] {
        let mut spoiled = good.clone();
        *spoiled.pointer_mut(pointer).unwrap() = 7.into();
        assert!(front(&order, &spoiled).is_err(), "{pointer}");
    }
}
