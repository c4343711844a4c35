//! Short loops, written out. The wasm is compiled for size, so the compiler will not do it, and only
//! when written out does their work stay in registers and overlap.

/// `for $index in 0..$count`, for a constant count of up to 4.
macro_rules! unrolled {
    ($count:expr, |$index:ident| $body:expr) => {{
        const { assert!($count <= 4) };
        unrolled!(@each [0 1 2 3], $count, $index, $body);
    }};
    (@each [$($turn:literal)*], $count:expr, $index:ident, $body:expr) => {
        $(if $turn < $count {
            let $index: usize = $turn;
            $body;
        })*
    };
}

pub(super) use unrolled;
