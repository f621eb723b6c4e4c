include!(concat!(env!("OUT_DIR"), "/panels.rs"));

fn main() {
    println!("{} has a {}", km114::PANEL.model, km114::controller::PANEL.model);
}
