fn main() -> Result<(), panelspec_codegen::Diagnostics> {
    panelspec_codegen::build(["specs/km114.yaml"])
}
