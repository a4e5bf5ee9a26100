//! Errors (§2.5), and the debug output that tells their reasons (`GL_KHR_debug`).

mod labels;
mod log;
mod message;
mod volume;

use super::Context;
use crate::error::{Error, ErrorCode, Named, Result, ensure};
use crate::gl;
use crate::memory::{DebugCallback, Pointer};
use crate::value::Enumerant;
use message::{MAX_MESSAGE_LENGTH, Message, MessageType, Severity, Source};
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;
use volume::Volume;

const MAX_LOGGED_MESSAGES: usize = 128;
const MAX_GROUP_STACK_DEPTH: usize = 64;

#[derive(Default, Serialize, Deserialize)]
pub struct Diagnostics {
    error: Option<ErrorCode>,
    debug_context: bool,
    /// Whether the program asked to lose the context on a reset, which never happens.
    notifies_resets: bool,
    output: bool,
    synchronous: bool,
    log: VecDeque<Message>,
    /// Of the innermost group.
    volume: Volume,
    /// What each pushed group said, and the volume that it hides.
    groups: Vec<(Message, Volume)>,
    /// The addresses of the callback and of its parameter.
    callback_addresses: [u64; 2],
    #[serde(skip)]
    callback: Option<DebugCallback>,
    /// While it is `Some`, the first error goes here instead, with its reason.
    #[serde(skip)]
    intercepted: Option<Option<(ErrorCode, String)>>,
}

queries! {
    pub(super) fn query(context) {
        CONTEXT_FLAGS => if context.diagnostics.debug_context { gl::CONTEXT_FLAG_DEBUG_BIT } else { 0 },
        MAX_DEBUG_MESSAGE_LENGTH => MAX_MESSAGE_LENGTH,
        MAX_LABEL_LENGTH => labels::MAX_LABEL_LENGTH,
        MAX_DEBUG_LOGGED_MESSAGES => MAX_LOGGED_MESSAGES,
        MAX_DEBUG_GROUP_STACK_DEPTH => MAX_GROUP_STACK_DEPTH,
        DEBUG_LOGGED_MESSAGES => context.diagnostics.log.len(),
        DEBUG_NEXT_LOGGED_MESSAGE_LENGTH => context.diagnostics.log.front().map_or(0, Message::length),
        DEBUG_GROUP_STACK_DEPTH => context.diagnostics.groups.len() + 1,
        RESET_NOTIFICATION_STRATEGY => {
            if context.diagnostics.notifies_resets { gl::LOSE_CONTEXT_ON_RESET } else { gl::NO_RESET_NOTIFICATION }
        },
    }
}

impl Diagnostics {
    pub(super) fn flag(&mut self, capability: u32) -> Option<&mut bool> {
        match capability {
            gl::DEBUG_OUTPUT => Some(&mut self.output),
            gl::DEBUG_OUTPUT_SYNCHRONOUS => Some(&mut self.synchronous),
            _ => None,
        }
    }

    pub(super) fn pointer(&self, name: u32) -> Option<u64> {
        match name {
            gl::DEBUG_CALLBACK_FUNCTION => Some(self.callback_addresses[0]),
            gl::DEBUG_CALLBACK_USER_PARAM => Some(self.callback_addresses[1]),
            _ => None,
        }
    }

    pub(super) fn check(&self) -> Result<()> {
        let mut messages = self.log.iter().chain(self.groups.iter().map(|(message, _)| message));
        let sound = self.log.len() <= MAX_LOGGED_MESSAGES
            && self.groups.len() < MAX_GROUP_STACK_DEPTH
            && messages.all(|message| message.length() <= MAX_MESSAGE_LENGTH);
        ensure(sound, "the debug output exceeds its limits")
    }

    fn emit(&mut self, message: Message) {
        if !self.output || !self.volume.passes(&message) {
            return;
        }
        match &self.callback {
            Some(callback) => callback(message.heading(), &message.text),
            None if self.log.len() < MAX_LOGGED_MESSAGES => self.log.push_back(message),
            None => {}
        }
    }
}

impl Context {
    /// Applies what the window system was asked for when it made the context.
    pub fn set_creation_flags(&mut self, debug: bool, notifies_resets: bool) {
        let diagnostics = &mut self.diagnostics;
        (diagnostics.debug_context, diagnostics.output, diagnostics.notifies_resets) =
            (debug, debug, notifies_resets);
    }

    /// Records an error of `command`. The first one stays until it is read.
    #[cold]
    #[inline(never)]
    pub fn record_error(&mut self, command: &str, error: Error) {
        let id = error.code().to_gl();
        let text = || format!("{} in {command}: {error}", Named(id));
        match &mut self.diagnostics.intercepted {
            Some(first) => _ = first.get_or_insert_with(|| (error.code(), text())),
            None => _ = self.diagnostics.error.get_or_insert(error.code()),
        }
        if !self.host.settings.debug && !self.diagnostics.output {
            return;
        }
        let text = text();
        if self.host.settings.debug {
            self.host.settings.print(&text);
        }
        let (source, kind, severity) = (Source::Api, MessageType::Error, Severity::High);
        self.diagnostics.emit(Message { source, kind, id, severity, text: text.into() });
    }

    /// Runs `body`, and gives its first error, with the reason, instead of recording it.
    pub fn intercepting_error<R>(
        &mut self,
        body: impl FnOnce(&mut Self) -> R,
    ) -> (R, Option<(ErrorCode, String)>) {
        self.diagnostics.intercepted = Some(None);
        (body(self), self.diagnostics.intercepted.take().flatten())
    }

    /// A save state holds no function: a restored context calls its predecessor's, if that is the one it named.
    pub fn inherit_callback(&mut self, predecessor: &mut Self) {
        if self.diagnostics.callback_addresses == predecessor.diagnostics.callback_addresses {
            self.diagnostics.callback = predecessor.diagnostics.callback.take();
        }
    }

    #[inline]
    pub fn get_error(&mut self) -> u32 {
        self.diagnostics.error.take().map_or(gl::NO_ERROR, ErrorCode::to_gl)
    }

    /// Nothing resets a software renderer.
    pub fn get_graphics_reset_status(&mut self) -> u32 {
        gl::NO_ERROR
    }

    /// For commands of our extensions that name an object of a kind that OpenGL 1.5 lacks.
    pub fn no_such_object(&mut self, argument: &'static str) -> Result<()> {
        Err(Error::new(ErrorCode::InvalidValue, "names no object").with_argument(argument))
    }

    pub fn debug_message_callback(&mut self, callback: Pointer, user: Pointer) {
        self.diagnostics.callback_addresses = [callback.address, user.address];
        self.diagnostics.callback = callback.memory.debug_callback(callback.address, user.address);
    }

    pub fn debug_message_insert(
        &mut self,
        source: Source,
        kind: MessageType,
        id: u32,
        severity: Severity,
        length: i32,
        text: Pointer,
    ) -> Result<()> {
        self.diagnostics.emit(Message::from_program(source, kind, id, severity, length, text)?);
        Ok(())
    }

    pub fn push_debug_group(
        &mut self,
        source: Source,
        id: u32,
        length: i32,
        text: Pointer,
    ) -> Result<()> {
        let message = Message::from_program(
            source,
            MessageType::PushGroup,
            id,
            Severity::Notification,
            length,
            text,
        )?;
        let diagnostics = &mut self.diagnostics;
        if diagnostics.groups.len() + 1 >= MAX_GROUP_STACK_DEPTH {
            return Err(Error::new(ErrorCode::StackOverflow, "the debug group stack is full"));
        }
        diagnostics.groups.push((message.clone(), diagnostics.volume.clone()));
        diagnostics.emit(message);
        Ok(())
    }

    pub fn pop_debug_group(&mut self) -> Result<()> {
        let underflow =
            || Error::new(ErrorCode::StackUnderflow, "only the default debug group is left");
        let (message, volume) = self.diagnostics.groups.pop().ok_or_else(underflow)?;
        self.diagnostics.volume = volume;
        self.diagnostics.emit(Message { kind: MessageType::PopGroup, ..message });
        Ok(())
    }
}
