//! A private X server.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

pub struct Server {
    process: Child,
    pub display: String,
}

impl Server {
    /// Without the server's GLX, no other OpenGL could be what works.
    pub fn start(has_glx: bool) -> Result<Self, String> {
        let mut xvfb = Command::new("Xvfb");
        xvfb.args("-displayfd 1 -screen 0 1280x1024x24 -nolisten tcp".split(' '));
        xvfb.args([if has_glx { "+extension" } else { "-extension" }, "GLX"]);
        let started = xvfb.arg("-noreset").stdout(Stdio::piped()).stderr(Stdio::null()).spawn();
        let mut process = started.map_err(|_| "left out: Xvfb cannot be started")?;
        let number = BufReader::new(process.stdout.take().unwrap()).lines().next();
        Ok(Self { process, display: format!(":{}", number.unwrap().unwrap()) })
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        // Unlike `Child::kill`, this lets the server remove its socket.
        _ = Command::new("sh").arg("-c").arg(format!("kill {}", self.process.id())).status();
        _ = self.process.wait();
    }
}
