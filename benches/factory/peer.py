"""Solves orders with packingsolver, on one core.

Each line of the input is an order with its time limit. Each line of the output has the cost and the
setups of a checked plan, or null for both, and the seconds that it took.
"""

import json
import math
import os
import sys
import time
from collections import Counter
from fractions import Fraction
from typing import Any

import packingsolver.onedimensional as solver

Row = dict[str, Any]


def solve_material(
    stock: list[Row], items: list[Row], machine: Row, seconds: float
) -> tuple[Fraction, int] | None:
    """One kerf goes to each piece and one to each bar's room, since the last piece needs none."""
    kerf = machine.get("kerf", 0)
    trims = machine.get("trim_start", 0) + machine.get("trim_end", 0)
    rooms = [Fraction(row["length"] - trims + kerf) for row in stock]
    widths = [Fraction(row["length"] + kerf) for row in items]
    scale = math.lcm(*(length.denominator for length in rooms + widths))
    costs = [Fraction(row["cost" if "cost" in row else "length"]) for row in stock]
    pieces = sum(row["quantity"] for row in items)
    most_pieces = machine.get("max_pieces")

    builder = solver.InstanceBuilder()
    builder.set_objective(solver.Objective.VariableSizedBinPacking)
    for row, room, cost in zip(stock, rooms, costs, strict=True):
        copies = row.get("quantity", pieces)
        builder.add_bin_type(
            int(room * scale), cost=float(cost), copies=copies, maximum_weight=most_pieces
        )
    for row, width in zip(items, widths, strict=True):
        weight = 1 if most_pieces else None
        builder.add_item_type(int(width * scale), copies=row["quantity"], weight=weight)
    parameters = solver.OptimizeParameters()
    parameters.time_limit, parameters.verbosity_level = seconds, 0
    solution = solver.optimize(builder.build(), parameters).solution

    made: Counter[int] = Counter()
    used: Counter[int] = Counter()
    setups = set()
    for bar in map(solution.bin, range(solution.number_of_different_bins())):
        rows = [item.item_type_id for item in bar.items]
        if sum(widths[row] for row in rows) > rooms[bar.bin_type_id]:
            return None
        if most_pieces and len(rows) > most_pieces:
            return None
        made.update(rows * bar.copies)
        used[bar.bin_type_id] += bar.copies
        setups.add((rooms[bar.bin_type_id], *sorted(widths[row] for row in rows)))
    is_met = all(made[number] == row["quantity"] for number, row in enumerate(items))
    if not is_met or any(count > stock[row].get("quantity", count) for row, count in used.items()):
        return None
    return sum((costs[row] * count for row, count in used.items()), Fraction()), len(setups)


def solve(order: Row) -> Row:
    """Each material in turn gets its rows' share of the time that is left."""
    start = time.monotonic()
    end, rows_left = start + order["search"]["time_limit_ms"] / 1000, len(order["items"])
    plans = []
    for material in dict.fromkeys(row.get("material") for row in order["items"]):
        stock = [row for row in order["stock"] if row.get("material") == material]
        items = [row for row in order["items"] if row.get("material") == material]
        seconds = max(end - time.monotonic(), 0.001) * len(items) / rows_left
        rows_left -= len(items)
        plans.append(solve_material(stock, items, order["machine"], seconds))
    found = [plan for plan in plans if plan]
    is_whole = len(found) == len(plans)
    return {
        "cost": float(sum(cost for cost, _ in found)) if is_whole else None,
        "setups": sum(setups for _, setups in found) if is_whole else None,
        "seconds": time.monotonic() - start,
    }


if __name__ == "__main__":
    # It starts a thread for each of its methods, and has no setting against that.
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    print("ready", flush=True)
    for line in sys.stdin:
        print(json.dumps(solve(json.loads(line, parse_float=Fraction))), flush=True)
