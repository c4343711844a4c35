//! Long loops that a WebAssembly runtime can speed up while they run.

use crate::error::Result;

/// Calls `step` until it says that no more is left to do.
///
/// V8 swaps in a function's optimised code only between calls, so a loop within one call stays at
/// half speed. The body is called through a pointer that neither LLVM nor wasm-opt can inline.
pub(super) fn repeat(step: &mut dyn FnMut() -> Result<bool>) -> Result<()> {
    let step = std::hint::black_box(step);
    while step()? {}
    Ok(())
}

/// Calls `step` with each of `0..count`, in the way of [`repeat`].
pub(super) fn repeat_for(count: usize, step: &mut dyn FnMut(usize) -> Result<()>) -> Result<()> {
    (0..count).try_for_each(std::hint::black_box(step))
}
