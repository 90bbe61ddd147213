//! The stored form of a value and of a type. Every later release must read it, so it may gain cases
//! but never change. `tests/all/features.rs` has samples of it.

use std::fmt::{self, Write};

use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use serde::ser::{self, Serialize, SerializeStruct, Serializer};

use crate::{Error, ErrorKind, Kind, Result, Type, Value};

const FIELDS: &[&str] = &["type", "bytes"];

/// Its name, as a string. The type of a struct has none that could be read back, and is an error.
impl Serialize for Type {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if matches!(self.kind(), Kind::Struct | Kind::Host) {
            return Err(ser::Error::custom("cannot store a struct or its type"));
        }
        serializer.serialize_str(&self.to_string())
    }
}

impl<'de> Deserialize<'de> for Type {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(de::Error::custom)
    }
}

/// The content of a value that is not uninit.
fn encode(value: &Value) -> Result<Vec<u8>> {
    let refuse = |what| Err(Error::new(ErrorKind::Type, format!("cannot store {what}")));
    match value.ty().kind() {
        Kind::String => Ok(value.string_bytes()?.to_vec()),
        Kind::Type => match value.to_type()? {
            ty if Value::from_type(ty).as_ref() == Ok(value) => Ok(ty.to_string().into_bytes()),
            _ => refuse("the type of a struct, or that of one literal"),
        },
        Kind::Pointer => refuse("a pointer"),
        _ => value.to_le_bytes(),
    }
}

fn decode(ty: Type, content: Option<Content>) -> Result<Value> {
    let Some(Content(bytes)) = content else { return Value::uninit(ty) };
    let value = match ty.kind() {
        Kind::String => Value::string(&bytes)?,
        Kind::Type => Value::from_type(String::from_utf8_lossy(&bytes).parse()?)?,
        _ => Value::from_le_bytes(ty, &bytes)?,
    };
    // Reading ignores the bits above the width, but stored data that has them is damaged.
    if ty.width().is_some() && value.to_le_bytes()? != bytes {
        return Err(Error::misuse(format!("the stored bytes have bits that {ty} lacks")));
    }
    Ok(value)
}

/// Bytes, which are two hexadecimal digits each in a format for people.
struct Content(Vec<u8>);

impl Serialize for Content {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if !serializer.is_human_readable() {
            return serializer.serialize_bytes(&self.0);
        }
        let mut digits = String::with_capacity(2 * self.0.len());
        self.0
            .iter()
            .try_for_each(|byte| write!(digits, "{byte:02x}"))
            .map_err(ser::Error::custom)?;
        serializer.serialize_str(&digits)
    }
}

/// It takes both forms, since serde's buffer for a tagged enum forgets which kind its format is.
struct ContentVisitor;

impl Visitor<'_> for ContentVisitor {
    type Value = Content;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("bytes, or two hexadecimal digits for each")
    }

    fn visit_bytes<E>(self, bytes: &[u8]) -> Result<Content, E> {
        Ok(Content(bytes.to_vec()))
    }

    fn visit_str<E: de::Error>(self, digits: &str) -> Result<Content, E> {
        let digit = |byte: Option<&u8>| char::from(*byte?).to_digit(16);
        let byte = |pair: &[u8]| Some((digit(pair.first())? << 4 | digit(pair.get(1))?) as u8);
        let bytes = digits.as_bytes().chunks(2).map(byte).collect::<Option<_>>();
        bytes
            .map(Content)
            .ok_or_else(|| E::invalid_value(de::Unexpected::Other("other text"), &self))
    }
}

impl<'de> Deserialize<'de> for Content {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match deserializer.is_human_readable() {
            true => deserializer.deserialize_str(ContentVisitor),
            false => deserializer.deserialize_byte_buf(ContentVisitor),
        }
    }
}

/// A struct named `Value`, with two fields: `{"type": "f32", "bytes": "0000c03f"}`.
///
/// `type` is the name of the type. `bytes` is none for uninit. Otherwise it is
/// [`to_le_bytes`](Value::to_le_bytes) of a number or a `bool`, the contents of a `String`, or the
/// name of a type that is a value. A format for people has two hexadecimal digits for each byte,
/// and any other has serde's bytes.
///
/// Nothing is lost, and every later release reads this form. A struct, a pointer that is not
/// uninit, a struct type and a type such as `IntLiteral(3)` cannot be stored, and are errors.
impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let content = (!self.is_uninit()).then(|| encode(self).map(Content)).transpose();
        let mut fields = serializer.serialize_struct("Value", FIELDS.len())?;
        fields.serialize_field("type", &self.ty())?;
        fields.serialize_field("bytes", &content.map_err(ser::Error::custom)?)?;
        fields.end()
    }
}

/// The name of a field.
enum Field {
    Type,
    Bytes,
}

struct FieldVisitor;

impl Visitor<'_> for FieldVisitor {
    type Value = Field;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("`type` or `bytes`")
    }

    /// Some formats number the fields.
    fn visit_u64<E: de::Error>(self, index: u64) -> Result<Field, E> {
        match usize::try_from(index).ok().and_then(|index| FIELDS.get(index)) {
            Some(name) => self.visit_str(name),
            None => Err(E::invalid_value(de::Unexpected::Unsigned(index), &self)),
        }
    }

    fn visit_bytes<E: de::Error>(self, name: &[u8]) -> Result<Field, E> {
        self.visit_str(&String::from_utf8_lossy(name))
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<Field, E> {
        match name {
            "type" => Ok(Field::Type),
            "bytes" => Ok(Field::Bytes),
            _ => Err(E::unknown_field(name, FIELDS)),
        }
    }
}

impl<'de> Deserialize<'de> for Field {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_identifier(FieldVisitor)
    }
}

struct ValueVisitor;

impl<'de> Visitor<'de> for ValueVisitor {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value's type and bytes")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<Value, A::Error> {
        let ty = fields.next_element()?.ok_or_else(|| de::Error::invalid_length(0, &self))?;
        let content = fields.next_element()?.ok_or_else(|| de::Error::invalid_length(1, &self))?;
        decode(ty, content).map_err(de::Error::custom)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Value, A::Error> {
        let (mut ty, mut content) = (None, None);
        while let Some(field) = fields.next_key()? {
            match field {
                Field::Type if ty.is_none() => ty = Some(fields.next_value()?),
                Field::Bytes if content.is_none() => content = Some(fields.next_value()?),
                _ => return Err(de::Error::duplicate_field(FIELDS[field as usize])),
            }
        }
        let ty = ty.ok_or_else(|| de::Error::missing_field("type"))?;
        // A format with no null, such as TOML, leaves the bytes of uninit out.
        decode(ty, content.flatten()).map_err(de::Error::custom)
    }
}

/// Reads the form of `Serialize`, and refuses any other. `bytes` may be left out for uninit, as TOML
/// does. A value takes memory only in proportion to the bytes that are there for it.
impl<'de> Deserialize<'de> for Value {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_struct("Value", FIELDS, ValueVisitor)
    }
}
