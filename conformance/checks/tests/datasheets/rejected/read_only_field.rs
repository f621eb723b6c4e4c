use panelspec::a025cn05::{T6, Vendor};

fn main() {
    let _ = T6::RESET.with_vendor(Vendor::Other);
}
