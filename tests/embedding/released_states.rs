//! Each released format version has a state here that every later release must open. Never rewrite one.

use relicgl::{Context, Error, Options, gl, invoke};

fn context() -> Context {
    let mut options = Options::new(16, 16);
    (options.accum, options.double_buffered) = (true, true);
    Context::new(&options).unwrap()
}

/// What had been called when the states were saved: something of each kind, and then half a triangle in half a list.
#[rustfmt::skip]
fn first_half(context: &mut Context) -> Result<(), Error> {
    let texels: Vec<u8> = (0..64).map(|at| 255 - 3 * at).collect();
    let corners = [-1.0_f32, -1.0, 0.0, -1.0, -1.0, 0.0];
    invoke!(context, glBindTexture(gl::TEXTURE_2D, 2))?;
    invoke!(context, glTexImage2D(gl::TEXTURE_2D, 0, gl::COMPRESSED_RGB, 4, 4, 0, gl::RGBA, gl::UNSIGNED_BYTE, &texels[..]))?;
    invoke!(context, glBindTexture(gl::TEXTURE_2D, 70000))?;
    invoke!(context, glTexParameteri(gl::TEXTURE_2D, gl::GENERATE_MIPMAP, 1))?;
    invoke!(context, glTexImage2D(gl::TEXTURE_2D, 0, gl::RGBA16, 4, 4, 0, gl::RGBA, gl::UNSIGNED_BYTE, &texels[..]))?;
    invoke!(context, glBindRenderbufferEXT(gl::RENDERBUFFER, 3))?;
    invoke!(context, glRenderbufferStorage(gl::RENDERBUFFER, gl::RGBA, 2, 2))?;
    invoke!(context, glBindFramebufferEXT(gl::FRAMEBUFFER, 4))?;
    invoke!(context, glFramebufferRenderbuffer(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::RENDERBUFFER, 3))?;
    invoke!(context, glClearColor(0.2, 0.4, 0.6, 1))?;
    invoke!(context, glClear(gl::COLOR_BUFFER_BIT))?;
    invoke!(context, glBindFramebufferEXT(gl::DRAW_FRAMEBUFFER, 0))?;
    invoke!(context, glClearAccum(0.5, 0, 0, 0))?;
    invoke!(context, glClear(gl::DEPTH_BUFFER_BIT | gl::ACCUM_BUFFER_BIT))?;
    invoke!(context, glBindBuffer(gl::ARRAY_BUFFER, 5))?;
    invoke!(context, glBufferData(gl::ARRAY_BUFFER, 24, &corners, gl::STATIC_DRAW))?;
    invoke!(context, glVertexPointer(2, gl::FLOAT, 0, 0))?;
    invoke!(context, glEnableClientState(gl::VERTEX_ARRAY))?;
    invoke!(context, glColorTable(gl::COLOR_TABLE, gl::RGB, 4, gl::RGB, gl::UNSIGNED_BYTE, &texels[..]))?;
    invoke!(context, glConvolutionFilter1D(gl::CONVOLUTION_1D, gl::RGB, 3, gl::RGB, gl::UNSIGNED_BYTE, &texels[..]))?;
    invoke!(context, glHistogram(gl::HISTOGRAM, 4, gl::RGB, 0))?;
    invoke!(context, glEnable(gl::COLOR_TABLE))?;
    invoke!(context, glNewList(6, gl::COMPILE))?;
    invoke!(context, glWindowPos2i(10, 2))?;
    invoke!(context, glDrawPixels(4, 4, gl::RGBA, gl::UNSIGNED_BYTE, &texels[..]))?;
    invoke!(context, glRectf(-1, 0.5, -0.5, 1))?;
    invoke!(context, glEndList())?;
    invoke!(context, glPushAttrib(gl::ALL_ATTRIB_BITS))?;
    invoke!(context, glPushClientAttrib(gl::CLIENT_VERTEX_ARRAY_BIT))?;
    invoke!(context, glPushMatrix())?;
    invoke!(context, glRotatef(20, 0, 0, 1))?;
    invoke!(context, glEnable(gl::TEXTURE_2D))?;
    invoke!(context, glEnable(gl::DEPTH_TEST))?;
    invoke!(context, glBeginQuery(gl::SAMPLES_PASSED, 7))?;
    invoke!(context, glDrawArrays(gl::TRIANGLES, 0, 3))?;
    invoke!(context, glNewList(8, gl::COMPILE_AND_EXECUTE))?;
    invoke!(context, glBegin(gl::TRIANGLES))?;
    invoke!(context, glVertex2f(0, 0))?;
    invoke!(context, glTexCoord2f(1, 0))?;
    invoke!(context, glVertex2f(0.8, 0)).map(drop)
}

/// Uses all of that, and gives the frame and the query's count.
fn second_half(context: &mut Context) -> Result<(Vec<u8>, u32), Error> {
    let mut samples = [0_u32];
    invoke!(context, glVertex2f(0, 0.8))?;
    invoke!(context, glEnd())?;
    invoke!(context, glEndList())?;
    invoke!(context, glPopMatrix())?;
    invoke!(context, glBindTexture(gl::TEXTURE_2D, 2))?;
    invoke!(context, glDrawArrays(gl::TRIANGLES, 0, 3))?;
    invoke!(context, glPopClientAttrib())?;
    invoke!(context, glPopAttrib())?;
    invoke!(context, glCallLists(2, gl::UNSIGNED_BYTE, &[6_u8, 8]))?;
    invoke!(context, glEndQuery(gl::SAMPLES_PASSED))?;
    invoke!(context, glGetQueryObjectuiv(7, gl::QUERY_RESULT, &mut samples))?;
    invoke!(
        context,
        glBlitFramebuffer(0, 0, 2, 2, 14, 14, 16, 16, gl::COLOR_BUFFER_BIT, gl::NEAREST)
    )?;
    invoke!(context, glBindFramebufferEXT(gl::FRAMEBUFFER, 0))?;
    invoke!(context, glAccum(gl::ACCUM, 0.5))?;
    invoke!(context, glAccum(gl::RETURN, 1))?;
    assert_eq!(invoke!(context, glGetError())?, 0);
    context.swap_buffers();
    Ok((context.frame().bytes().into(), samples[0]))
}

#[test]
fn a_version_1_state_goes_on_as_the_context_that_saved_it_would() -> Result<(), Error> {
    let (mut live, mut restored) = (context(), context());
    first_half(&mut live)?;
    restored.restore(
        &std::fs::read(crate::support::root().join("tests/embedding/version-1.state")).unwrap(),
    )?;
    let (frame, samples) = second_half(&mut live)?;
    assert!(samples > 100);
    assert_eq!(second_half(&mut restored)?, (frame, samples));
    Ok(())
}
