//! From window-space primitives to covered pixels.

#![allow(unused)]

pub use crate::fragment::{Layout, Slot};
use crate::{error::Result, surface::Rect};
use std::ops::{Range, RangeInclusive};

pub const GUARD_BAND: RangeInclusive<f32> = -4000.0..=20400.0;
pub trait Geometry: Send + Sync {
    fn emit(&self, out: &mut Primitives<'_>);
}
#[derive(Clone, Copy, Debug)]
pub struct Corner {
    pub vertex: u32,
    pub edge: bool,
}
pub struct Primitives<'a>(&'a mut [Slot]);
impl Primitives<'_> {
    pub fn layout(&self) -> Layout {
        Layout::default()
    }
    pub fn needs_outlines(&self) -> bool {
        false
    }
    pub fn add_vertices(&mut self, count: usize) -> (u32, &mut [Slot]) {
        (0, self.0)
    }
    pub fn vertex(&self, number: u32) -> &[Slot] {
        self.0
    }
    pub fn triangles(&mut self, triangles: &[[u32; 3]]) {}
    pub fn polygon(&mut self, corners: &[Corner], provoking: u32) {}
    pub fn line(&mut self, ends: [u32; 2], provoking: u32, restart_stipple: bool) {}
    pub fn point(&mut self, vertex: u32) {}
}
#[derive(Clone, Copy)]
pub enum Fragments<'a> {
    Colors(&'a [[u8; 4]]),
    Indices(&'a [u8]),
    Depths(&'a [u32]),
}
pub struct Rows;
impl Rows {
    pub fn bounds(&self) -> Rect {
        Rect::default()
    }
    pub fn draw(&self, area: Rect, band: impl Fn(Range<i32>, &mut RowWriter) + Sync) -> Result<()> {
        Ok(())
    }
}
pub struct RowWriter<'a, 'p>(&'a mut &'p mut [u8]);
impl RowWriter<'_, '_> {
    pub fn write(&mut self, x: i32, y: i32, fragments: Fragments<'_>) {}
}
