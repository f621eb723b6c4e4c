fn main() -> Result<(), panelspec_codegen::Diagnostics> {
    panelspec_codegen::build(["specs/kx2440.yaml"])
}
