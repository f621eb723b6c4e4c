use std::process::Stdio;

use crate::support::{command, panelspec, run};
use crate::{GOOD, SLOW};

#[test]
fn a_panel_is_a_name_or_a_path() {
    let check = |panel| panelspec(&["check", "mode", panel, "--modeline", GOOD]);
    assert_eq!(check("specs/a050ftt04.yaml").exits(0).stdout, check("A050ftt04").stdout);
    check("A050FT04").refuses("did you mean `A050FTT04`?");
    check("absent.yaml").refuses("absent.yaml");
}

#[test]
fn colour_follows_the_environment() {
    let has_colour = |variables: &[&str]| {
        let mut command = command(&["check", "mode", "A050FTT04", "--modeline", SLOW]);
        run(command.envs(variables.iter().map(|name| (name, "1"))), b"").stdout.contains('\u{1b}')
    };
    assert!(!has_colour(&[]));
    assert!(has_colour(&["CLICOLOR_FORCE"]));
    assert!(!has_colour(&["CLICOLOR_FORCE", "NO_COLOR"]));
}

#[test]
fn a_closed_pipe_is_quiet_and_keeps_the_verdict() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = command(&["check", "mode", "A050FTT04", "--modeline", SLOW]);
    let output = command.stdout(writer).stderr(Stdio::piped()).output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(1), Vec::new()));
}

#[test]
fn the_help_of_every_command_ends_with_examples() {
    let mut pending = vec![Vec::<String>::new()];
    let mut seen = 0;
    while let Some(path) = pending.pop() {
        let args: Vec<_> = path.iter().map(String::as_str).chain(["--help"]).collect();
        let help = panelspec(&args).exits(0).stdout;
        let last = help.trim_end().rsplit("\n\n").next().unwrap();
        assert!(last.starts_with("Examples:") && last.contains("panelspec"), "{help}");
        let commands = help.lines().skip_while(|line| *line != "Commands:").skip(1);
        let names = commands
            .map_while(|line| line.split_whitespace().next())
            .filter(|name| *name != "help");
        pending.extend(names.map(|name| [&path[..], &[name.to_owned()]].concat()));
        seen += 1;
    }
    assert!(seen >= 15, "only {seen} commands");
}

#[test]
fn completions_name_the_options() {
    panelspec(&["completions", "bash"]).exits(0).prints("--modeline");
}

#[test]
fn junit_holds_an_error_whenever_the_status_is_2() {
    for (arguments, cause) in [
        (["mode", "A050FTT04", "absent.dts"], "absent.dts: no such file"),
        (["lab", "A050FT04", "-"], "did you mean"),
        (["wiring", "A050FTT04", "--no-such-flag"], "--no-such-flag"),
    ] {
        let run = panelspec(&[&["check"], &arguments[..], &["--format", "junit"]].concat());
        let run = run.refuses(cause).prints("<error").prints(cause);
        assert_eq!(run.stdout.matches("<?xml").count(), 1);
    }
}

#[test]
fn junit_cases_carry_the_name_of_the_input() {
    let run =
        panelspec(&["check", "mode", "A050FTT04", "docs/examples/board.dts", "--format=junit"]);
    let cases: Vec<_> = run.stdout.lines().filter(|line| line.contains("<testcase")).collect();
    assert!(cases.len() > 5 && cases.iter().all(|case| case.contains("board.dts")), "{cases:?}");
}

#[test]
fn every_format_says_when_a_verdict_rests_on_an_inference() {
    let mode = "13.5 720 736 798 858 480 489 495 525 interlace";
    for format in ["text", "json", "junit", "html"] {
        let arguments = ["--timing", "ccir656", "--modeline", mode, "--format", format];
        let run = panelspec(&[&["check", "mode", "A025CN05"], &arguments[..]].concat());
        run.prints("inferred").prints("this is the line of BT.656");
    }
}
