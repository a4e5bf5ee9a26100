//! Reads a Khronos XML registry.

use roxmltree::{Document, Node};
use std::collections::BTreeMap;

pub struct Registry {
    pub commands: BTreeMap<String, Command>,
    /// Values as the registry spells them.
    pub enumerants: BTreeMap<String, String>,
    /// Versions, then extensions, each in the registry's order.
    pub features: Vec<Feature>,
}

#[derive(Clone)]
pub struct Command {
    pub name: String,
    /// The C return type.
    pub result: String,
    pub parameters: Vec<Parameter>,
    /// The command that this one is another name for.
    pub alias: Option<String>,
}

#[derive(Clone)]
pub struct Parameter {
    pub name: String,
    pub c_type: String,
    /// How many elements a pointer reaches, in the registry's notation.
    pub len: Option<String>,
}

/// A version or an extension.
#[derive(Clone, Default)]
pub struct Feature {
    pub name: String,
    pub enumerants: Vec<String>,
    pub commands: Vec<String>,
}

impl Registry {
    pub fn parse(xml: &[u8], api: &str) -> Self {
        let text = str::from_utf8(xml).expect("the registry is UTF-8");
        let document = Document::parse(text).expect("the registry is XML");
        let root = document.root_element();
        let ours = |node: &Node| node.attribute("api").is_none_or(|name| name == api);

        let commands = children(root, "commands").flat_map(|list| children(list, "command"));
        let enumerants = children(root, "enums").flat_map(|list| children(list, "enum"));
        let extensions = children(root, "extensions").flat_map(|list| children(list, "extension"));
        let feature = |node: Node| {
            let required = |tag: &'static str| {
                let lists = children(node, "require").filter(ours);
                lists.flat_map(|list| children(list, tag)).map(name_attribute).collect()
            };
            let name = name_attribute(node);
            Feature { name, enumerants: required("enum"), commands: required("command") }
        };
        Self {
            commands: commands.map(command).map(|each| (each.name.clone(), each)).collect(),
            enumerants: enumerants
                .filter(ours)
                .filter_map(|node| Some((name_attribute(node), node.attribute("value")?.into())))
                .collect(),
            features: children(root, "feature")
                .filter(ours)
                .chain(extensions)
                .map(feature)
                .collect(),
        }
    }

    pub fn feature(&self, name: &str) -> Option<&Feature> {
        self.features.iter().find(|feature| feature.name == name)
    }
}

fn command(node: Node) -> Command {
    let proto = declaration(children(node, "proto").next().expect("a command has a prototype"));
    Command {
        name: proto.name,
        result: proto.c_type,
        parameters: children(node, "param").map(declaration).collect(),
        alias: children(node, "alias").next().map(name_attribute),
    }
}

fn declaration(node: Node) -> Parameter {
    let before_name = node.children().take_while(|child| !child.has_tag_name("name"));
    let c_type: String = before_name.filter_map(|child| child.text()).collect();
    Parameter {
        name: children(node, "name").filter_map(|name| name.text()).collect(),
        c_type: c_type.trim().into(),
        len: node.attribute("len").map(String::from),
    }
}

fn children<'a, 'i>(node: Node<'a, 'i>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'i>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

fn name_attribute(node: Node) -> String {
    node.attribute("name").expect("the element is named").into()
}
