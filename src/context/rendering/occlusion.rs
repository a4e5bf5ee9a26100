//! Occlusion queries (§4.1.7, §6.1.12).

use crate::context::{Context, Reply};
use crate::error::{Error, Result, ensure};
use crate::fragment::Counter;
use crate::memory::Pointer;
use crate::names::Names;
use crate::state::Tracked;
use crate::storage::Budget;
use serde::{Deserialize, Serialize};
use std::sync::atomic::Ordering::Relaxed;

gl_enum! {
    pub enum QueryTarget {
        SamplesPassed = SAMPLES_PASSED,
    }

    pub enum QueryTargetParameter {
        Current = CURRENT_QUERY,
        CounterBits = QUERY_COUNTER_BITS,
    }

    pub enum QueryParameter {
        Result = QUERY_RESULT,
        ResultAvailable = QUERY_RESULT_AVAILABLE,
    }
}

/// Query objects are not shared between contexts.
#[derive(Serialize, Deserialize)]
pub struct Occlusion {
    pub(in crate::context) counts: Names<Counter>,
    /// The name of the active query, or 0.
    active: Tracked<u32>,
}

impl Occlusion {
    pub fn new(budget: &Budget) -> Self {
        Self { counts: Names::new(budget), active: Tracked::default() }
    }

    #[inline]
    pub fn revision(&self) -> u64 {
        self.active.revision()
    }

    /// What the active query counts in.
    pub fn counter(&self) -> Option<Counter> {
        self.counts.get(*self.active).cloned()
    }
}

impl Context {
    /// Later versions of OpenGL dropped the error for doing this, or deleting, while a query is active.
    pub fn gen_queries(&mut self, count: u32, names: Pointer<u32>) -> Result<()> {
        self.renderer.occlusion.counts.generate_into(count, names)
    }

    pub fn delete_queries(&mut self, count: usize, names: Pointer<u32>) -> Result<()> {
        let Occlusion { counts, active } = &mut self.renderer.occlusion;
        for name in names.read(count)? {
            counts.remove(name);
            if **active == name {
                **active = 0;
            }
        }
        Ok(())
    }

    pub fn is_query(&self, name: u32) -> bool {
        self.renderer.occlusion.counts.get(name).is_some()
    }

    pub fn begin_query(&mut self, _: QueryTarget, name: u32) -> Result<()> {
        let Occlusion { counts, active } = &mut self.renderer.occlusion;
        ensure(name != 0, "0 is not the name of a query")?;
        ensure(**active == 0, "a query is already active")?;
        // A new counter, since queued drawing may still add to the old one.
        counts.insert(name, Counter::default())?;
        **active = name;
        Ok(())
    }

    pub fn end_query(&mut self, _: QueryTarget) -> Result<()> {
        let active = &mut self.renderer.occlusion.active;
        ensure(**active != 0, "no query is active")?;
        **active = 0;
        Ok(())
    }

    pub fn get_query(
        &self,
        _: QueryTarget,
        parameter: QueryTargetParameter,
        reply: Reply,
    ) -> Result<()> {
        reply.send(match parameter {
            QueryTargetParameter::Current => *self.renderer.occlusion.active,
            QueryTargetParameter::CounterBits => u32::BITS,
        })
    }

    /// A result is always available, since asking for it finishes the drawing.
    pub fn get_query_object(
        &mut self,
        name: u32,
        parameter: QueryParameter,
        reply: Reply,
    ) -> Result<()> {
        let Occlusion { counts, active } = &self.renderer.occlusion;
        let counter = counts.get(name).filter(|_| **active != name).cloned();
        let counter = counter
            .ok_or_else(|| Error::invalid_operation("the name is not that of an ended query"))?;
        if parameter == QueryParameter::ResultAvailable {
            return reply.send(true);
        }
        // Beyond the name table and this clone, only queued drawing holds a counter.
        if Counter::strong_count(&counter) > 2 {
            self.finish_rendering();
        }
        reply.send(u32::try_from(counter.load(Relaxed)).unwrap_or(u32::MAX))
    }
}
