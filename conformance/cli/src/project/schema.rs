//! The JSON schema of a project file, with which editors complete and check one.

use clap::{Arg, ArgAction};
use serde_json::{Map, Value, json};

use super::keys::{FILES, FORMAT, Key, PROJECT, Shape, names_of};

pub(crate) fn schema() -> Value {
    let mut schema = object(PROJECT, Map::new());
    // Draft 7 is the newest that the YAML language server knows in full.
    schema["$schema"] = "http://json-schema.org/draft-07/schema#".into();
    schema["title"] = "panelspec project".into();
    let text = json!({"type": ["string", "number", "boolean"]});
    let setting = json!({"anyOf": [defined("text"), {"type": "object", "additionalProperties": defined("text")}]});
    schema["definitions"] = json!({
        "text": text,
        "texts": one_or_list(&defined("text")),
        "setting": setting,
        "settings": one_or_list(&defined("setting")),
    });
    schema
}

fn defined(name: &str) -> Value {
    json!({"$ref": format!("#/definitions/{name}")})
}

fn one_or_list(item: &Value) -> Value {
    json!({"anyOf": [item, {"type": "array", "items": item}]})
}

/// [`one_or_list`] for a large item, which is written once. The list may be left empty.
fn section(key: &Key, item: &Value) -> Value {
    let again = json!({"$ref": format!("#/properties/{}/anyOf/0", key.name)});
    json!({"anyOf": [item, {"type": "array", "items": again}, {"type": "null"}]})
}

fn object(keys: &[Key], mut properties: Map<String, Value>) -> Value {
    for key in keys {
        properties.insert(key.name.to_owned(), described(of_key(key), key.about));
    }
    let required = Vec::from_iter(keys.iter().filter(|key| key.is_required).map(|key| key.name));
    json!({
        "type": "object",
        "properties": properties,
        "required": required,
        "additionalProperties": false,
    })
}

fn described(mut schema: Value, about: &str) -> Value {
    // Draft 7 ignores whatever stands beside a reference.
    if schema.get("$ref").is_some() {
        schema = json!({"allOf": [schema]});
    }
    schema["description"] = about.into();
    schema
}

fn of_key(key: &Key) -> Value {
    match key.shape {
        Shape::Format => json!({"enum": Vec::from_iter(1..=FORMAT)}),
        Shape::Text => defined("text"),
        Shape::Texts => defined("texts"),
        Shape::Settings => defined("settings"),
        Shape::Records(keys) => section(key, &object(keys, Map::new())),
        Shape::Files(command) => {
            let mut options = Map::new();
            for option in command().get_arguments() {
                for name in names_of(option) {
                    options.insert(name.to_owned(), of_option(option));
                }
            }
            section(key, &json!({"anyOf": [defined("text"), object(&[FILES], options)]}))
        }
    }
}

fn of_option(option: &Arg) -> Value {
    let choices = option.get_possible_values();
    let schema = match option.get_action() {
        ArgAction::SetTrue => json!({"type": "boolean"}),
        ArgAction::Append => defined("settings"),
        _ if choices.is_empty() => defined("text"),
        _ => json!({"enum": Vec::from_iter(choices.iter().map(|choice| choice.get_name()))}),
    };
    described(schema, &option.get_help().map(ToString::to_string).unwrap_or_default())
}
