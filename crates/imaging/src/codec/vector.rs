//! Lets plain loops use the wider instructions of the processor that they run on.

/// Runs `work`, compiled a second time for AVX2 and BMI2. That reaches only code which is inlined
/// into it. No arithmetic is fused or reordered, so the results are the same.
#[inline(always)]
pub fn widened<T>(work: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = fearless_simd::Level::new().as_avx2() {
        return fearless_simd::Simd::vectorize(avx2, work);
    }
    work()
}
