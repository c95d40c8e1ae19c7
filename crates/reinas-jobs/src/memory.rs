//! Asking the operating system how much memory this process can have.

use std::path::Path;

use sysinfo::System;

/// Half of the memory that the machine, the control groups and `ulimit -v` leave; none where that cannot be told.
pub(crate) fn half_of_what_is_left() -> Option<u64> {
    let mut system = System::new();
    system.refresh_memory();
    let limits = [
        machine(system.available_memory(), system.total_memory()),
        control_groups(Path::new("/")),
        address_space(),
    ];
    Some(limits.into_iter().flatten().min()? / 2)
}

/// On macOS, compressed pages are taken off what is available, which can leave little or nothing
/// although the system would make room. A quarter of the memory can be had there.
fn machine(available: u64, total: u64) -> Option<u64> {
    let is_unreliable = available == 0 || cfg!(target_os = "macos");
    let bytes = if is_unreliable {
        available.max(total / 4)
    } else {
        available
    };
    (bytes > 0).then_some(bytes)
}

/// The tightest limit of this process's group and of those above it. Slurm and systemd set theirs
/// on a group in the middle. Only Linux has these files.
fn control_groups(root: &Path) -> Option<u64> {
    let groups = std::fs::read_to_string(root.join("proc/self/cgroup")).ok()?;
    let mut limits = Vec::new();
    for line in groups.lines() {
        let (mount, files, group): (_, &[_], _) = match line.splitn(3, ':').collect::<Vec<_>>()[..]
        {
            [_, "", group] => ("sys/fs/cgroup", &["memory.max", "memory.high"], group),
            [_, controllers, group] if controllers.split(',').any(|name| name == "memory") => {
                ("sys/fs/cgroup/memory", &["memory.limit_in_bytes"], group)
            }
            _ => continue,
        };
        for folder in Path::new(group.trim_start_matches('/')).ancestors() {
            for file in files {
                // A group with no limit says `max`.
                let text = std::fs::read_to_string(root.join(mount).join(folder).join(file));
                limits.extend(text.ok().and_then(|text| text.trim().parse::<u64>().ok()));
            }
        }
    }
    limits.into_iter().min()
}

/// Halved, because a buffer that doubles reserves twice what it holds. Only Linux has this file.
fn address_space() -> Option<u64> {
    let limits = std::fs::read_to_string("/proc/self/limits").ok()?;
    let line = limits
        .lines()
        .find_map(|line| line.strip_prefix("Max address space"))?;
    let bytes: u64 = line.split_whitespace().next()?.parse().ok()?;
    Some(bytes / 2)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn limit_among(files: &[(&str, &str)]) -> Option<u64> {
        let root = tempfile::tempdir().unwrap();
        for (name, text) in files {
            let path = root.path().join(name);
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, text).unwrap();
        }
        control_groups(root.path())
    }

    #[test]
    fn the_limit_of_a_group_above_ours_holds() {
        let version_2 = [
            ("proc/self/cgroup", "0::/slurm/job_7/step_0\n"),
            ("sys/fs/cgroup/slurm/memory.max", "9000\n"),
            ("sys/fs/cgroup/slurm/job_7/memory.max", "4000\n"),
            ("sys/fs/cgroup/slurm/job_7/step_0/memory.max", "max\n"),
            ("sys/fs/cgroup/slurm/job_8/memory.max", "10\n"),
        ];
        assert_eq!(limit_among(&version_2), Some(4000));
        let version_1 = [
            ("proc/self/cgroup", "5:cpu:/other\n4:memory:/user/job\n"),
            ("sys/fs/cgroup/memory/user/memory.limit_in_bytes", "3000\n"),
        ];
        assert_eq!(limit_among(&version_1), Some(3000));
        assert_eq!(limit_among(&[("proc/self/cgroup", "0::/\n")]), None);
    }

    #[test]
    fn a_machine_that_reports_nothing_available_still_has_a_limit() {
        assert_eq!(machine(0, 16_000), Some(4000));
        assert_eq!(machine(9000, 16_000), Some(9000));
        assert_eq!(machine(0, 0), None);
    }
}
