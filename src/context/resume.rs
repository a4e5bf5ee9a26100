//! Bringing a context that was read from a save state to life.

use super::{Context, Host, Mode};
use crate::error::{Result, ensure};

impl Context {
    /// Gives the context its host, after checking all that commands take for granted.
    pub fn resume(&mut self, host: Host) -> Result<()> {
        self.state.check()?;
        self.client.check()?;
        self.attributes.check()?;
        self.binding.check()?;
        self.geometry.check(self.mode)?;
        self.pixels.check()?;
        self.textures.check()?;
        self.framebuffers.check()?;
        self.lists.check()?;
        self.diagnostics.check()?;
        let mut drawables = [&self.binding.draw, &self.binding.read].into_iter();
        let fits = drawables.all(|drawable| {
            drawable.as_ref().is_some_and(|drawable| drawable.lock().config == self.config)
        });
        ensure(fits, "the frame is not the context's")?;

        let group = self.share_group.lock();
        group.lists.check(|list| list.check())?;
        group.buffers.check(|_| Ok(()))?;
        group.textures.check()?;
        group.framebuffers.check()?;
        drop(group);

        self.mode.set(Mode::COMPILING, self.lists.open().is_some());
        self.mode.set(Mode::TRACING, host.settings.trace);
        self.host = host;
        Ok(())
    }
}
