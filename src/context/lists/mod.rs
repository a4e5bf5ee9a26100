//! Display lists (§5.4).

mod execute;
mod node;

pub use node::Node;

use super::command::Command;
use super::{Context, Mode};
use crate::error::{Error, ErrorCode, Result, ensure};
use crate::memory::Capture;
use crate::names::Names;
use crate::storage::{Budget, Charge};
use node::RecordedCall;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

gl_enum! {
    pub enum ListMode {
        Compile = COMPILE,
        CompileAndExecute = COMPILE_AND_EXECUTE,
    }
}

pub type ListObjects = Names<Arc<List>>;

#[derive(Serialize, Deserialize)]
pub struct List {
    nodes: Vec<Node>,
    charge: Charge,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Lists {
    open: Option<OpenList>,
    /// How many lists are being executed.
    #[serde(skip)]
    nesting: usize,
    /// What the outermost call may still do.
    #[serde(skip)]
    work_left: u64,
}

#[derive(Serialize, Deserialize)]
struct OpenList {
    name: u32,
    mode: ListMode,
    list: List,
}

impl List {
    fn new(budget: &Budget) -> Self {
        Self { nodes: Vec::new(), charge: budget.account() }
    }

    pub(super) fn check(&self) -> Result<()> {
        self.nodes.iter().try_for_each(Node::check)
    }
}

impl Lists {
    pub fn is_executing(&self) -> bool {
        self.nesting > 0
    }

    pub(super) fn check(&self) -> Result<()> {
        let Some(open) = &self.open else { return Ok(()) };
        ensure(open.name != 0, "the open display list has no name")?;
        open.list.check()
    }

    pub(super) fn abandon_execution(&mut self) {
        self.nesting = 0;
    }

    /// The name and mode of the list being compiled.
    pub fn open(&self) -> Option<(u32, ListMode)> {
        self.open.as_ref().map(|open| (open.name, open.mode))
    }
}

impl Context {
    pub fn new_list(&mut self, name: u32, mode: ListMode) -> Result<()> {
        if name == 0 {
            return Err(Error::invalid_value("list", name, "names no display list"));
        }
        ensure(self.lists.open.is_none(), "a display list is already being compiled")?;
        self.lists.open = Some(OpenList { name, mode, list: List::new(&self.host.budget) });
        self.mode.insert(Mode::COMPILING);
        Ok(())
    }

    pub fn end_list(&mut self) -> Result<()> {
        ensure(self.lists.open.is_some(), "no display list is being compiled")?;
        let sealed = self.seal_compiled_geometry();
        self.mode.remove(Mode::COMPILING);
        if let Some(OpenList { name, list, .. }) = self.lists.open.take() {
            // Out of memory, the list keeps its earlier contents.
            sealed?;
            self.share_group.lock().lists.insert(name, Arc::new(list))?;
        }
        Ok(())
    }

    pub fn gen_lists(&mut self, range: u32) -> Result<u32> {
        if range == 0 {
            return Ok(0);
        }
        // Having no such range is not an error.
        Ok(self.share_group.lock().lists.generate(range).unwrap_or(0))
    }

    pub fn delete_lists(&mut self, first: u32, range: u32) {
        if range > 0 {
            self.share_group.lock().lists.remove_range(first, first.saturating_add(range - 1));
        }
    }

    pub fn is_list(&mut self, name: u32) -> bool {
        self.share_group.lock().lists.is_used(name)
    }

    pub fn list_base(&mut self, base: u32) {
        self.state.list_base = base;
    }

    /// Adds a node to the list being compiled. `heap_bytes` is what it owns beyond a `Node` and has not paid for.
    pub fn append_to_list(&mut self, node: Node, heap_bytes: usize) -> Result<()> {
        if let Some(OpenList { list, .. }) = &mut self.lists.open {
            list.charge.reserve(&mut list.nodes, 1)?;
            list.charge.grow(heap_bytes)?;
            list.nodes.push(node);
        }
        Ok(())
    }

    /// Records a command with what its pointer parameters, given by position, reach.
    pub(super) fn record_call(
        &mut self,
        command: &'static Command,
        words: &[u64],
        captures: &[(usize, Capture)],
    ) -> Result<()> {
        self.seal_compiled_geometry()?;
        let call = RecordedCall::new(command, words, captures)?;
        let heap_bytes = call.heap_bytes();
        self.append_to_list(Node::Call(call), heap_bytes)
    }

    /// Deals with an error of recording, and tells whether the command is to be executed as well.
    pub(super) fn conclude_recording(
        &mut self,
        command: &'static Command,
        recorded: Result<()>,
    ) -> bool {
        let deferred = recorded.or_else(|error| {
            if error.is_bad_access() || error.code() == ErrorCode::OutOfMemory {
                return Err(error);
            }
            self.seal_compiled_geometry()?;
            self.append_to_list(Node::error(command, error), size_of::<[usize; 8]>())
        });
        match deferred {
            Ok(()) => matches!(self.lists.open(), Some((_, ListMode::CompileAndExecute))),
            Err(error) => {
                self.record_error(command.name, error);
                false
            }
        }
    }
}
