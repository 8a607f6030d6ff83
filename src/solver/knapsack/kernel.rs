//! The inner loop of the knapsack table, compiled for each kind of vector unit and chosen at run time.

use multiversion::multiversion;

/// No pattern is worth more, nor less than its negative. Sums of two values cannot overflow.
pub const TOP: i32 = 1 << 29;

/// `next[s] = max(next[s], previous[s - width] + value)`, capped at [`TOP`].
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2", "x86_64+sse4.1"))]
pub fn raise(next: &mut [i32], previous: &[i32], width: usize, value: i32) {
    let Some(next) = next.get_mut(width..) else { return };
    for (next, &previous) in next.iter_mut().zip(previous) {
        *next = (*next).max(previous.wrapping_add(value).min(TOP));
    }
}
