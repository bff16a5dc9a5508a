//! The aggregate `ST_AsMVT`, which turns rows of any type into the features of a layer.

use pgrx::pg_sys::{self, Datum, Oid};
use sqlmm_geometry::Geometry;
use sqlmm_geometry::algorithm::tile::{Layer, Value};

use crate::bridge::{
    CText, Call, Field, FromDatum, GroupState, INTEGER_TYPES, Internal, Record, Result, SqlError,
    check_for_interrupts, export, integer_of,
};
use crate::spatial::holds_geometry;

export!(as_mvt_step, as_mvt_final);

struct State {
    layer: Layer,
    /// The type of each column in the first row, and what that is a domain over.
    types: Vec<(Oid, Oid)>,
    geometry_column: usize,
    id_column: Option<usize>,
}

fn as_mvt_step(
    call: Call,
    state: Option<Internal<GroupState<State>>>,
    row: Option<Datum>,
    name: Option<&str>,
    extent: Option<i32>,
    geometry_name: Option<&str>,
    id_name: Option<&str>,
) -> Result<Option<Internal<GroupState<State>>>> {
    let Some(row) = row else { return Ok(state) };
    // SAFETY: the datum is read as a row only once its type is known to be a row type.
    let row = unsafe {
        let argument_type = || pg_sys::get_fn_expr_argtype((*call.raw()).flinfo, 1);
        if state.is_none() && !pg_sys::type_is_rowtype(argument_type()) {
            return Err(SqlError::new("42804", "the first argument of ST_AsMVT is not a row")
                .with_hint("Pass the alias of a table or a subquery."));
        }
        Record::from_datum(row)?
    };
    let state = match state {
        Some(state) => state,
        None => {
            let layer = Layer::new(name.unwrap_or("default"), extent.unwrap_or(4096))?;
            call.group_state(State::new(call, layer, &row.columns, geometry_name, id_name)?)?
        }
    };
    // SAFETY: the state is the one that this function made for the group.
    unsafe { &mut *state.0 }.update(|state| state.add(&row.columns))?;
    Ok(Some(state))
}

fn as_mvt_final(state: Option<Internal<GroupState<State>>>) -> Result<Vec<u8>> {
    // SAFETY: the state is the one that `as_mvt_step` made.
    Ok(state.map_or_else(Vec::new, |state| unsafe { &*state.0 }.layer.tile()))
}

impl State {
    fn new(
        call: Call,
        layer: Layer,
        columns: &[Field],
        geometry_name: Option<&str>,
        id_name: Option<&str>,
    ) -> Result<Self> {
        // SAFETY: a catalog look-up of a type that exists.
        let with_base =
            |column: &Field| (column.type_id, unsafe { pg_sys::getBaseType(column.type_id) });
        let types: Vec<(Oid, Oid)> = columns.iter().map(with_base).collect();
        let find = |what: &str, name: Option<&str>, fits: &dyn Fn(Oid) -> bool| {
            let is_named =
                |position: &usize| name.is_none_or(|name| name == columns[*position].name);
            (0..columns.len())
                .filter(is_named)
                .find(|position| fits(types[*position].1))
                .ok_or_else(|| {
                    let named = name.map(|name| format!(" named \"{name}\"")).unwrap_or_default();
                    SqlError::new("42703", format!("the row has no {what} column{named}"))
                })
        };
        let geometry_column = find("geometry", geometry_name, &|oid| holds_geometry(call, oid))?;
        let id_column =
            id_name.map(|name| find("integer", Some(name), &|oid| INTEGER_TYPES.contains(&oid)));
        Ok(Self { layer, geometry_column, id_column: id_column.transpose()?, types })
    }

    fn add(&mut self, columns: &[Field]) -> Result<()> {
        if !columns.iter().map(|column| column.type_id).eq(self.types.iter().map(|types| types.0)) {
            return Err(SqlError::new("42804", "the rows of a layer differ in their columns"));
        }
        let Some(geometry) = columns[self.geometry_column].value else { return Ok(()) };
        let (mut id, mut attributes) = (None, Vec::new());
        // SAFETY: the columns have the types that `new` examined.
        unsafe {
            for (position, (column, &(_, base_type))) in columns.iter().zip(&self.types).enumerate()
            {
                match column.value.filter(|_| position != self.geometry_column) {
                    None => {}
                    Some(datum) if Some(position) == self.id_column => {
                        id = integer_of(datum, base_type)
                    }
                    Some(json) if base_type == pg_sys::JSONBOID => {
                        add_members(json, &mut attributes)?
                    }
                    Some(datum) => attributes.push((column.name, attribute(datum, base_type)?)),
                }
            }
            let shape = Geometry::from_datum(geometry)?.shape;
            Ok(self.layer.add(id.and_then(|id| id.try_into().ok()), &shape, &attributes)?)
        }
    }
}

/// # Safety
/// The datum must be of that type.
unsafe fn attribute<'a>(datum: Datum, base_type: Oid) -> Result<Value<'a>> {
    // SAFETY: the datum is read as its type, or passed to that type's output function.
    unsafe {
        if let Some(integer) = integer_of(datum, base_type) {
            return Ok(Value::Integer(integer));
        }
        Ok(match base_type {
            pg_sys::BOOLOID => Value::Boolean(bool::from_datum(datum)?),
            pg_sys::FLOAT4OID => Value::Float(f32::from_bits(datum.value() as u32)),
            pg_sys::FLOAT8OID => Value::Double(f64::from_datum(datum)?),
            _ => {
                let (mut output, mut is_varlena) = (Oid::INVALID, false);
                pg_sys::getTypeOutputInfo(base_type, &mut output, &mut is_varlena);
                Value::Text(
                    CText::<&str>::from_datum(pg_sys::OidOutputFunctionCall(output, datum).into())?
                        .0,
                )
            }
        })
    }
}

/// Makes an attribute of each string, number and boolean at the top of an object.
///
/// # Safety
/// The datum must be `jsonb`.
unsafe fn add_members(json: Datum, attributes: &mut Vec<(&str, Value)>) -> Result<()> {
    use pg_sys::JsonbIteratorToken::{WJB_DONE, WJB_KEY, WJB_VALUE};
    use pg_sys::jbvType::{jbvBool, jbvNumeric, jbvString};

    // SAFETY: each member of the union is read only when the value's tag names it. Strings are
    // copied into the call's memory context.
    unsafe {
        let text = |item: &pg_sys::JsonbValue| {
            let copy = pg_sys::pnstrdup(item.val.string.val, item.val.string.len as usize);
            CText::<&str>::from_datum(copy.into()).map(|text| text.0)
        };
        let json = pg_sys::pg_detoast_datum(json.cast_mut_ptr()).cast::<pg_sys::Jsonb>();
        let mut members = pg_sys::JsonbIteratorInit(&raw mut (*json).root);
        let (mut item, mut key) = (pg_sys::JsonbValue::default(), "");
        loop {
            check_for_interrupts();
            match (pg_sys::JsonbIteratorNext(&mut members, &mut item, true), item.type_) {
                (WJB_DONE, _) => return Ok(()),
                (WJB_KEY, _) => key = text(&item)?,
                (WJB_VALUE, tag) if tag == jbvString => {
                    attributes.push((key, Value::Text(text(&item)?)))
                }
                (WJB_VALUE, tag) if tag == jbvBool => {
                    attributes.push((key, Value::Boolean(item.val.boolean)))
                }
                (WJB_VALUE, tag) if tag == jbvNumeric => {
                    let digits = CText::<&str>::from_datum(
                        pg_sys::numeric_normalize(item.val.numeric).into(),
                    )?
                    .0;
                    let double = || Value::Double(digits.parse().unwrap_or(f64::NAN));
                    attributes
                        .push((key, digits.parse().map_or_else(|_| double(), Value::Integer)));
                }
                _ => {}
            }
        }
    }
}
