//! Whatever lint accepts, compiles: with clean clippy and rustdoc, and with a harness that passes.
//!
//! The ignored tests build crates outside the workspace, which takes a while.

mod project;
mod random;

use std::fs;

use panelspec_codegen::Spec;
use project::Project;

const AWKWARD: &str = include_str!("awkward.yaml");
const AWKWARD_CHIP: &str = include_str!("awkward_controller.yaml");
const INVENTED: &str = include_str!("../../../docs/examples/own-panel/specs/kx2440.yaml");
const CONTROLLER: &str = include_str!("../../../docs/examples/controller/kc128.yaml");
const MODULE: &str = include_str!("../../../docs/examples/controller/km18.yaml");
const BARE: &str = "format: 1\npanel: {vendor: '', model: self, revision: ''}\n";

fn errors(spec: &str) -> String {
    Spec::parse("spec.yaml", spec.as_bytes()).unwrap_err().to_string()
}

#[test]
fn names_that_would_collide_are_refused() {
    for (from, to, name) in [
        ("{name: gen,", "{name: TYPE,", "`type_`"),
        ("{name: empty,", "{name: option,", "`OPTION`"),
        ("{name: LED-,  bits", "{name: with type, bits", "`with_type`"),
        ("{0b00: Self,", "{0b00: a b,", "`AB`"),
        ("{symbol: TABLES,", "{symbol: panel,", "`PANEL_`"),
    ] {
        assert!(AWKWARD.contains(from), "{from}");
        let errors = errors(&AWKWARD.replacen(from, to, 1));
        assert!(errors.contains(&format!("would both be {name} in Rust")), "{errors}");
    }
}

#[test]
fn command_names_that_would_collide_are_refused() {
    for (from, to, name) in [
        ("{name: HEAD,", "{name: NEW,", "`new`"),
        ("{name: HEAD,", "{name: with rest,", "`with_rest`"),
        ("{name: KEY,", "{name: KEY, opcode: 34h}\n    - {name: Key_,", "`KEY`"),
    ] {
        assert!(AWKWARD_CHIP.contains(from), "{from}");
        let errors = errors(&AWKWARD_CHIP.replacen(from, to, 1));
        assert!(errors.contains(&format!("would both be {name} in Rust")), "{errors}");
    }
}

#[test]
#[ignore = "builds a crate of its own"]
fn an_awkward_controller_builds_cleanly_and_passes_its_harness() {
    let project = Project::new();
    let output = panelspec_codegen::generate(project.write_specs(&[AWKWARD_CHIP.into()]));
    output.unwrap().write(project.path()).unwrap();
    project.manifest("");
    project.write("tests/program.rs", include_str!("uses_controller.rs.txt"));
    project.cargo(&["clippy", "--all-targets", "--", "-D", "warnings", "-D", "missing_docs"]);
    project.cargo(&["doc", "--no-deps"]);
    assert!(project.cargo(&["test"]).contains("test part::waits_between_events ... ok"));
}

#[test]
fn random_specs_are_refused_or_generated() {
    let (project, specs) = (Project::new(), random::accepted_specs(40));
    assert!(
        specs.len() >= 20,
        "only {} random specs were accepted, which shows little",
        specs.len()
    );
    let output = panelspec_codegen::generate(project.write_specs(&specs)).unwrap();
    assert!(output.files().count() > specs.len());
}

#[test]
#[ignore = "builds a crate of its own"]
fn awkward_and_random_specs_build_cleanly_and_pass_their_harness() {
    let mut specs = random::accepted_specs(120);
    specs.extend([AWKWARD, INVENTED, BARE].map(String::from));
    let project = Project::new();
    let mut paths = project.write_specs(&specs);
    project.write("specs/kc128.yaml", CONTROLLER);
    paths.push(project.write("specs/km18.yaml", MODULE));
    panelspec_codegen::generate(paths).unwrap().write(project.path()).unwrap();
    project.manifest("");
    project.cargo(&["fmt", "--check"]);
    project.write("tests/names.rs", include_str!("uses_awkward.rs.txt"));
    project.cargo(&["clippy", "--all-targets", "--", "-D", "warnings", "-D", "missing_docs"]);
    project.cargo(&["doc", "--no-deps"]);
    assert!(project.cargo(&["test"]).contains("test old_names_still_work ... ok"));
}

#[test]
#[ignore = "builds a crate of its own"]
fn conditions_are_chosen_in_a_const() {
    let specs = [AWKWARD, include_str!("../../../docs/examples/two-supplies.yaml")];
    let project = Project::new();
    let output = panelspec_codegen::generate(project.write_specs(&specs.map(String::from)));
    output.unwrap().write(project.path()).unwrap();
    project.manifest("");
    project.write("tests/conditions.rs", include_str!("uses_conditions.rs.txt"));
    assert!(project.cargo(&["test"]).contains("test as_in_the_manual ... ok"));
}

#[test]
#[ignore = "builds a crate of its own"]
fn a_build_script_generates_from_a_crates_own_spec() {
    let project = Project::new();
    project.manifest("panelspec-codegen");
    project.write("build.rs", include_str!("../../../docs/examples/own-panel/build.rs"));
    project.write("src/main.rs", include_str!("../../../docs/examples/own-panel/src/main.rs"));
    project.write("specs/kx2440.yaml", INVENTED);
    project.cargo(&["clippy", "--", "-D", "warnings"]);
    let expected = "send 0xA10011 and 0xA21100\nFrame rate is 35.056 Hz, below the minimum of 40 Hz [5 Timing]\n";
    assert!(project.cargo(&["run", "--quiet"]).starts_with(expected));

    // The script runs again when the spec changes, and its errors are the usual ones.
    fs::write(project.path().join("specs/kx2440.yaml"), INVENTED.replace("unit: MHz", "unit: MHs"))
        .unwrap();
    let (passed, said) = project.try_cargo(&["build"]);
    assert!(
        !passed && said.contains("specs/kx2440.yaml:") && said.contains("did you mean `MHz`?"),
        "{said}"
    );
}

#[test]
#[ignore = "builds a crate of its own"]
fn a_build_script_finds_a_built_in_controller() {
    let project = Project::new();
    project.manifest("panelspec-codegen");
    project.write("build.rs", include_str!("../../../docs/examples/own-module/build.rs"));
    project.write("src/main.rs", include_str!("../../../docs/examples/own-module/src/main.rs"));
    let spec = include_str!("../../../docs/examples/own-module/specs/km114.yaml");
    project.write("specs/km114.yaml", spec);
    project.cargo(&["clippy", "--", "-D", "warnings"]);
    assert!(project.cargo(&["run", "--quiet"]).starts_with("KM114 has a ST7789V\n"));
}
