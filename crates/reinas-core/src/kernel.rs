//! The sets of vector instructions that the fast solvers can run on.

use std::fmt;

/// A set of vector instructions. All kernels give the same answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(rename_all = "lowercase")
)]
#[non_exhaustive]
pub enum Kernel {
    /// AVX-512 F, BW, DQ and VL, and all that [`Avx2`](Self::Avx2) needs.
    Avx512,
    /// AVX2, BMI1, BMI2 and POPCNT.
    Avx2,
    /// Plain Rust shaped for the compiler's auto-vectoriser; runs anywhere.
    Portable,
    /// ARM's Advanced SIMD, which every aarch64 CPU has.
    Neon,
}

impl Kernel {
    /// Every kernel, fastest first.
    pub const ALL: &[Self] = &[Self::Avx512, Self::Avx2, Self::Neon, Self::Portable];

    /// The kernels that this CPU can run, fastest first.
    pub fn available() -> impl Iterator<Item = Self> {
        Self::ALL
            .iter()
            .copied()
            .filter(|kernel| kernel.is_available())
    }

    /// Whether this CPU can run it.
    pub fn is_available(self) -> bool {
        #[cfg(target_arch = "x86_64")]
        {
            use std::is_x86_feature_detected as has;
            let avx2 = has!("avx2") && has!("bmi1") && has!("bmi2") && has!("popcnt");
            match self {
                Self::Avx512 => {
                    avx2 && has!("avx512f")
                        && has!("avx512bw")
                        && has!("avx512dq")
                        && has!("avx512vl")
                }
                Self::Avx2 => avx2,
                Self::Neon => false,
                Self::Portable => true,
            }
        }
        #[cfg(not(target_arch = "x86_64"))]
        {
            let has_neon = cfg!(all(
                target_arch = "aarch64",
                target_endian = "little",
                target_feature = "neon"
            ));
            self == Self::Portable || (self == Self::Neon && has_neon)
        }
    }

    /// The name used on the command line.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Avx512 => "avx512",
            Self::Avx2 => "avx2",
            Self::Neon => "neon",
            Self::Portable => "portable",
        }
    }
}

/// The fastest kernel that this CPU can run.
impl Default for Kernel {
    fn default() -> Self {
        Self::available().next().unwrap_or(Self::Portable)
    }
}

impl fmt::Display for Kernel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
