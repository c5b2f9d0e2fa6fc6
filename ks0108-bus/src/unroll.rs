//! Short loops that are always unrolled. An optimiser that is set for size keeps a loop, which for
//! these bodies is larger than its copies and several times slower.

/// Runs the body for each index below a constant of 8 at most.
macro_rules! each_index {
    ($count:expr, |$index:ident| $body:expr) => {
        $crate::unroll::each_index!($count, $index, $body, 0 1 2 3 4 5 6 7)
    };
    ($count:expr, $index:ident, $body:expr, $($value:literal)*) => {{
        $(if const { $value < $count } {
            let $index = const { if $value < $count { $value } else { 0 } };
            $body;
        })*
    }};
}
pub(crate) use each_index;
