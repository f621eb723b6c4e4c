//! The flash and the stack that programs of conformance/no-std take on a Cortex-M0.

use std::process::{Command, Stdio};

use super::Result;
use super::process::{self, line};

/// A program, and what it is held against.
struct Case {
    what: &'static str,
    program: &'static str,
    /// A program that sends the same by other means, and what those are.
    baseline: Option<(&'static str, &'static str)>,
    limit: Limit,
}

/// The most flash that a program may take.
enum Limit {
    Bytes(u64),
    Baseline,
    None,
}

const CASES: [Case; 6] = [
    Case {
        what: "A025BN02 powered on from a `const` setup",
        program: "power_on",
        baseline: Some(("power_on_by_hand", "the same words by hand")),
        limit: Limit::Bytes(600),
    },
    Case {
        what: "The same, and then one register modified",
        program: "power_on_and_modify",
        baseline: None,
        limit: Limit::None,
    },
    Case {
        what: "ST7789V started from a `const` sequence",
        program: "start_up",
        baseline: Some(("start_up_mipidsi", "mipidsi 0.10")),
        limit: Limit::Baseline,
    },
    Case {
        what: "A `const` mode, command and register value",
        program: "constants",
        baseline: Some(("constants_bare", "the bare values")),
        limit: Limit::Baseline,
    },
    Case {
        what: "One timing checked at run time",
        program: "timing_check",
        baseline: None,
        limit: Limit::Bytes(10_000),
    },
    Case {
        what: "The same, with its worst finding",
        program: "timing_finding",
        baseline: None,
        limit: Limit::None,
    },
];

/// What a program takes, in bytes, and what it printed on the emulator.
struct Measured {
    flash: u64,
    stack: u64,
    trace: String,
}

fn measure(program: &str) -> Result<Measured> {
    let mut run = Command::new("sh");
    let output =
        run.args([".ci/thumb-cargo", "run", "--bin", program]).stdin(Stdio::null()).output()?;
    let errors = String::from_utf8_lossy(&output.stderr);
    if !output.status.success() {
        return Err(
            format!("`{program}` did not build, or failed on the emulator:\n{errors}").into()
        );
    }
    // The last that a program prints there is the depth of its stack.
    let stack = u64::from_str_radix(errors.lines().last().unwrap_or_default(), 16)?;
    Ok(Measured { flash: flash_of(program)?, stack, trace: String::from_utf8(output.stdout)? })
}

/// Code, constants and the first values of statics.
fn flash_of(program: &str) -> Result<u64> {
    let folder = process::target_folder()?.join("no-std/thumbv6m-none-eabi/release");
    let (_, table) = process::run(&line("arm-none-eabi-size", program), &folder)?;
    let mut bytes = 0;
    for text_or_data in table.lines().nth(1).ok_or("no size")?.split_whitespace().take(2) {
        bytes += text_or_data.parse::<u64>()?;
    }
    Ok(bytes)
}

/// The lines of a trace that tell a panel something. Raising D/C and then sending no byte does not.
fn sent(trace: &str) -> String {
    trace.replace("dc 00000001\nspi \n", "")
}

pub(super) fn run() -> Result<()> {
    let empty = measure("empty")?;
    let mut too_large = Vec::new();
    println!("| Program | Flash | Baseline | Limit | Stack |\n|---|---|---|---|---|");
    for case in CASES {
        let own = measure(case.program)?;
        let flash = own.flash - empty.flash;
        let mut limit = if let Limit::Bytes(bytes) = case.limit { Some(bytes) } else { None };
        let mut beside = String::new();
        if let Some((program, means)) = case.baseline {
            let baseline = measure(program)?;
            if sent(&baseline.trace) != sent(&own.trace) {
                return Err(
                    format!("`{program}` does not send what `{}` does", case.program).into()
                );
            }
            let bytes = baseline.flash - empty.flash;
            beside = format!("{bytes}, {means}");
            if let Limit::Baseline = case.limit {
                limit = Some(bytes);
            }
        }
        if limit.is_some_and(|limit| flash > limit) {
            too_large.push(case.program);
        }
        let limit = limit.map(|bytes| bytes.to_string()).unwrap_or_default();
        println!("| {} | {flash} | {beside} | {limit} | {} |", case.what, own.stack);
    }
    println!(
        "\nIn bytes. Flash is beyond the {} of an empty program, whose stack is {}.\n",
        empty.flash, empty.stack
    );
    if too_large.is_empty() {
        return Ok(());
    }
    Err(format!("over the limit of flash: {}", too_large.join(", ")).into())
}
