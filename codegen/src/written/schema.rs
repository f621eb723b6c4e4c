//! The JSON schema of a spec, and that of each kind of leaf.

use std::borrow::Cow;

use panelspec_core::Named;
use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::scalars::Scalar;
use super::{At, Document, Pairs, Several, Text, TextOr, Word, Words};

/// The JSON schema of a spec, with which editors complete and check one.
pub fn schema() -> String {
    // Draft 7 is the newest that the YAML language server knows in full.
    let generator = SchemaSettings::draft07().into_generator();
    let mut schema = generator.into_root_schema_for::<Document>();
    schema.insert("title".into(), "panelspec spec".into());
    format!("{:#}\n", schema.to_value())
}

macro_rules! inline_schema {
    ($(impl$(<$T:ident: $bound:path>)? for $type:ty, |$generator:pat_param| $schema:expr;)*) => {$(
        impl$(<$T: $bound>)? JsonSchema for $type {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> Cow<'static, str> {
                std::any::type_name::<Self>().into()
            }

            fn json_schema($generator: &mut SchemaGenerator) -> Schema {
                $schema
            }
        }
    )*};
}

inline_schema! {
    impl for Scalar, |_| json_schema!({"type": ["string", "number", "boolean"]});
    impl for Words, |_| json_schema!({"type": ["string", "number", "object"]});
    impl<T: JsonSchema> for At<T>, |generator| generator.subschema_for::<T>();
    impl<T: Named> for Word<T>, |_| {
        json_schema!({"type": "string", "enum": T::ALL.iter().map(|item| item.name()).collect::<Vec<_>>()})
    };
    impl<T: JsonSchema> for Several<T>, |generator| {
        let item = generator.subschema_for::<T>();
        json_schema!({"anyOf": [item, {"type": "array", "items": item}]})
    };
    impl<T: JsonSchema> for Pairs<T>, |generator| {
        json_schema!({"type": "object", "additionalProperties": generator.subschema_for::<T>()})
    };
    impl<T: JsonSchema> for TextOr<T>, |generator| {
        json_schema!({"anyOf": [generator.subschema_for::<Text>(), generator.subschema_for::<T>()]})
    };
}
