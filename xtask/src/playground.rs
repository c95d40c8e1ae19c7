//! Builds the playground.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use clap::Args;

use crate::{root, succeed};

const TARGET: &str = "wasm32-unknown-unknown";
/// Debian's packages `rustc-web` and `cargo-web` put their programs here.
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";
const DEBIAN_CARGO: &str = "/usr/bin/cargo";

/// Write the playground: one web page that runs the solvers as WebAssembly
#[derive(Args)]
pub(crate) struct Playground {
    /// Where to write it [default: target/playground.html]
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
}

impl Playground {
    pub(crate) fn run(self) -> Result<()> {
        let target = root().join("target");
        let out = std::path::absolute(self.out.unwrap_or(target.join("playground.html")))?;
        let built = target.join("playground");
        succeed(
            cargo_for_wasm()?
                .args(["--locked", "--package", "reinas-web", "--lib"])
                .args(["--profile", "web", "--target", TARGET, "--target-dir"])
                .arg(&built)
                .current_dir(root()),
        )?;
        succeed(
            Command::new(env!("CARGO"))
                .args(["run", "--quiet", "--locked", "--package", "reinas-web"])
                .args(["--features", "page", "--"])
                .arg(built.join(TARGET).join("web").join("reinas_web.wasm"))
                .arg(out)
                .current_dir(root()),
        )
    }
}

/// `cargo build` of a toolchain that has the standard library for wasm32, or can build it.
fn cargo_for_wasm() -> Result<Command> {
    let has_target =
        printed("rustc", &["target-libdir", "--target", TARGET]).is_ok_and(|path| path.is_dir());
    let has_sources = printed(DEBIAN_RUSTC, &["sysroot"])
        .is_ok_and(|sysroot| sysroot.join("lib/rustlib/src/rust/library").is_dir());
    if !has_target && has_sources && Path::new(DEBIAN_CARGO).is_file() {
        return debian_cargo();
    }
    if !has_target {
        succeed(Command::new("rustup").args(["target", "add", TARGET])).context(
            "the playground needs rustup's wasm32 target; where that cannot be had, install Debian's rustc-web, cargo-web and rust-web-src",
        )?;
    }
    let mut cargo = Command::new(env!("CARGO"));
    cargo.arg("build");
    Ok(cargo)
}

/// It builds the standard library too, and links with the `rust-lld` of the usual toolchain.
fn debian_cargo() -> Result<Command> {
    let linker = printed("rustc", &["target-libdir"])?
        .with_file_name("bin")
        .join("rust-lld");
    ensure!(
        linker.is_file(),
        "{} is missing; a toolchain from rustup has it",
        linker.display()
    );
    let mut cargo = Command::new(DEBIAN_CARGO);
    cargo
        .args(["build", "-Zbuild-std=std,panic_abort"])
        .env("RUSTC", DEBIAN_RUSTC)
        .env("RUSTC_BOOTSTRAP", "1")
        .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker);
    Ok(cargo)
}

/// The path that `rustc --print` gives.
fn printed(rustc: &str, request: &[&str]) -> Result<PathBuf> {
    let output = Command::new(rustc).arg("--print").args(request).output()?;
    ensure!(output.status.success(), "{rustc} --print failed");
    Ok(String::from_utf8(output.stdout)?.trim().into())
}
