//! One register map in the language of each generator. Every register has 8 bits: a flag, an enum
//! of four values and a 5-bit number, each with a description.

pub(super) fn spec(count: usize) -> String {
    let register = |n| {
        format!(
            "    - name: REG{n}
      about: Register {n}
      address: {n}
      fields:
        - {{name: ENABLE, bits: 0, reset: 0, about: A flag}}
        - {{name: MODE, bits: 2..1, reset: 0, about: A choice, codes: {{0: idle, 1: low, 2: high, 3: auto}}}}
        - {{name: LEVEL, bits: 7..3, reset: 0, about: A number}}
"
        )
    };
    let head = "format: 1
panel: {vendor: Bench, model: Map, revision: '1'}
serial: {source: '1', frame: [A15..A0, D7..D0], edge: rising, long_frame: first, latch: immediate}
registers:
  source: '2'
  rows:
";
    head.to_owned() + &(0..count).map(register).collect::<String>()
}

pub(super) fn ddsl(count: usize) -> String {
    let register = |n| {
        format!(
            "    /// Register {n}
    register Reg{n} {{
        address: {n},
        reset: 0,
        fields: fieldset Reg{n}Fields {{
            size-bytes: 1,
            /// A flag
            field enable 0 -> bool,
            /// A choice
            field mode 2:1 -> uint as enum Reg{n}Mode {{ Idle: 0, Low: 1, High: 2, Auto: 3 }},
            /// A number
            field level 7:3 -> uint,
        }}
    }},
"
        )
    };
    let registers: String = (0..count).map(register).collect();
    format!(
        "device Map {{\n    default-byte-order: LE,\n    register-address-type: u16,\n    default-access: RW,\n{registers}}}\n"
    )
}

pub(super) fn svd(count: usize) -> String {
    let field = |name, about, offset, width, more: &str| {
        format!(
            "<field><name>{name}</name><description>{about}</description><bitOffset>{offset}</bitOffset><bitWidth>{width}</bitWidth>{more}</field>"
        )
    };
    let value = |(code, name)| {
        format!("<enumeratedValue><name>{name}</name><value>{code}</value></enumeratedValue>")
    };
    let values: String =
        ["Idle", "Low", "High", "Auto"].into_iter().enumerate().map(value).collect();
    let fields = [
        field("ENABLE", "A flag", 0, 1, ""),
        field("MODE", "A choice", 1, 2, &format!("<enumeratedValues>{values}</enumeratedValues>")),
        field("LEVEL", "A number", 3, 5, ""),
    ]
    .concat();
    let register = |n| {
        format!(
            "<register><name>REG{n}</name><description>Register {n}</description><addressOffset>{n}</addressOffset><fields>{fields}</fields></register>\n"
        )
    };
    let registers: String = (0..count).map(register).collect();
    format!(
        "<device schemaVersion=\"1.1\"><name>Map</name><version>1</version><description>Map</description><addressUnitBits>8</addressUnitBits><width>8</width>\
         <size>8</size><access>read-write</access><resetValue>0</resetValue><resetMask>0xFF</resetMask><peripherals><peripheral><name>PANEL</name>\
         <baseAddress>0x1000</baseAddress><registers>\n{registers}</registers></peripheral></peripherals></device>\n"
    )
}
