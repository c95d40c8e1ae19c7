use sysinfo::System;

/// Half of the memory that the machine, the container and `ulimit -v` leave; none where that cannot be told.
pub(crate) fn default_limit() -> Option<u64> {
    let mut system = System::new();
    system.refresh_memory();
    let limits = [
        Some(system.available_memory()),
        system.cgroup_limits().map(|limits| limits.total_memory),
        address_space(),
    ];
    limits
        .into_iter()
        .flatten()
        .filter(|&bytes| bytes > 0)
        .min()
        .map(|bytes| bytes / 2)
}

/// Halved, because a buffer that doubles reserves twice what it holds.
#[cfg(target_os = "linux")]
fn address_space() -> Option<u64> {
    let limits = std::fs::read_to_string("/proc/self/limits").ok()?;
    let bytes: u64 = limits
        .lines()
        .find_map(|line| line.strip_prefix("Max address space"))?
        .split_whitespace()
        .next()?
        .parse()
        .ok()?;
    Some(bytes / 2)
}

#[cfg(not(target_os = "linux"))]
fn address_space() -> Option<u64> {
    None
}
