/// Ties a generated type to the wire. A catalog may declare a `String` or an `Option`, so paths are whole.
#[doc(hidden)]
#[macro_export]
macro_rules! declare_v1 {
    (
        domain $name:literal;
        locale: $locale:literal,
        is_translated: $is_translated:literal,
    ) => {
        const DOMAIN: &$crate::codegen_v1::Domain =
            &$crate::codegen_v1::Domain { name: $name, locale: $locale, is_translated: $is_translated };
    };

    (catalog $all:ident) => {
        $crate::codegen_v1::catalog(DOMAIN, <$all as $crate::Declared>::DEFINITIONS)
    };

    (
        error $type:ident { $($wire:literal => $field:ident: $kind:ty,)* }
        $($key:ident: $value:expr,)*
    ) => {
        const _: () = {
            #[allow(unused_imports)]
            use $crate::codegen_v1::names::*;

            impl $crate::Declared for $type {
                #[allow(clippy::needless_update)]
                const DEFINITIONS: &'static [&'static $crate::codegen_v1::Definition] =
                    &[&$crate::codegen_v1::Definition {
                        domain: DOMAIN,
                        name: ::core::stringify!($type),
                        fields: $crate::declare_v1!(@fields $($wire $kind,)*),
                        $($key: $value,)*
                        ..$crate::codegen_v1::Definition::UNSTATED
                    }];

                fn to_wire(&self) -> $crate::Map {
                    $crate::declare_v1!(@write self $($wire $field $kind,)*)
                }

                fn place(&self) -> usize {
                    0
                }

                fn rest(&self) -> &$crate::codegen_v1::Rest {
                    &self._rest
                }

                fn from_wire(_: usize, _record: &$crate::Map, rest: &$crate::codegen_v1::Rest) -> ::core::option::Option<Self> {
                    $crate::declare_v1!(@read _record rest $($wire $field $kind,)*)
                }
            }

            impl ::core::fmt::Debug for $type {
                fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    let entry = <Self as $crate::Declared>::DEFINITIONS[0];
                    $crate::codegen_v1::debug(entry.name, $crate::Declared::to_wire(self), entry.sensitive, &self._rest, f)
                }
            }

            $crate::declare_v1!(@standard $type);
        };
    };

    (
        record $type:ident { $($wire:literal => $field:ident: $kind:ty,)* }
        $(sensitive: $sensitive:expr,)?
    ) => {
        const _: () = {
            #[allow(unused_imports)]
            use $crate::codegen_v1::names::*;

            fn to_wire(record: &$type) -> $crate::Map {
                $crate::declare_v1!(@write record $($wire $field $kind,)*)
            }

            impl $crate::codegen_v1::Kind for $type {
                type Native = Self;
                const TYPE: $crate::codegen_v1::Type =
                    $crate::codegen_v1::Type::Record($crate::declare_v1!(@fields $($wire $kind,)*));

                fn write(native: &Self) -> $crate::Value {
                    $crate::Value::Map(to_wire(native))
                }

                fn read(value: &$crate::Value) -> ::core::option::Option<Self> {
                    let (record, rest) = (value.as_map()?, &$crate::codegen_v1::Rest::NONE);
                    $crate::declare_v1!(@read record rest $($wire $field $kind,)*)
                }
            }

            impl ::core::convert::From<$type> for $crate::Map {
                fn from(record: $type) -> Self {
                    to_wire(&record)
                }
            }

            impl ::core::fmt::Debug for $type {
                fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    let sensitive: &[&[&str]] = &[$($sensitive)?];
                    $crate::codegen_v1::debug(::core::stringify!($type), to_wire(self), &sensitive.concat(), &self._rest, f)
                }
            }
        };
    };

    (enum $type:ident { $($wire:literal => $variant:ident,)* }) => {
        impl $type {
            /// The value as it is on the wire.
            pub fn as_str(&self) -> &str {
                match self {
                    $(Self::$variant => $wire,)*
                    Self::Unrecognized(text) => text,
                }
            }
        }

        impl ::core::convert::From<&str> for $type {
            fn from(text: &str) -> Self {
                match text {
                    $($wire => Self::$variant,)*
                    _ => Self::Unrecognized(::core::convert::From::from(text)),
                }
            }
        }

        impl ::core::fmt::Display for $type {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.pad(self.as_str())
            }
        }

        impl $crate::codegen_v1::Kind for $type {
            type Native = Self;
            const TYPE: $crate::codegen_v1::Type = $crate::codegen_v1::Type::String;

            fn write(native: &$type) -> $crate::Value {
                ::core::convert::From::from(native.as_str())
            }

            fn read(value: &$crate::Value) -> ::core::option::Option<$type> {
                value.as_str().map(::core::convert::From::from)
            }
        }
    };

    (set $type:ident { $($place:literal => $variant:ident($member:ident),)* }) => {
        impl $crate::Declared for $type {
            const DEFINITIONS: &'static [&'static $crate::codegen_v1::Definition] =
                &[$(<$member as $crate::Declared>::DEFINITIONS[0],)*];

            fn to_wire(&self) -> $crate::Map {
                match *self {
                    $(Self::$variant(ref member) => $crate::Declared::to_wire(member),)*
                }
            }

            fn place(&self) -> usize {
                match *self {
                    $(Self::$variant(_) => $place,)*
                }
            }

            fn rest(&self) -> &$crate::codegen_v1::Rest {
                match *self {
                    $(Self::$variant(ref member) => &member._rest,)*
                }
            }

            // A function for each member keeps the frame small, however many there are.
            fn from_wire(place: usize, record: &$crate::Map, rest: &$crate::codegen_v1::Rest) -> ::core::option::Option<Self> {
                const READERS: &[fn(&$crate::Map, &$crate::codegen_v1::Rest) -> ::core::option::Option<$type>] = &[$(
                    |record, rest| ::core::option::Option::Some($type::$variant($crate::Declared::from_wire(0, record, rest)?)),
                )*];
                READERS.get(place)?(record, rest)
            }
        }

        $(impl ::core::convert::From<$member> for $type {
            fn from(member: $member) -> Self {
                Self::$variant(member)
            }
        })*

        $crate::declare_v1!(@standard $type);
    };

    (@standard $type:ident) => {
        impl ::core::fmt::Display for $type {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::codegen_v1::display(self, f)
            }
        }

        impl ::std::error::Error for $type {}

        $crate::for_axum_v1!($type);
        $crate::for_tonic_v1!($type);
    };

    (@fields $($wire:literal $kind:ty,)*) => {
        &[$($crate::codegen_v1::Field { name: $wire, holds: <$kind as $crate::codegen_v1::Kind>::TYPE },)*]
    };

    (@write $source:ident $($wire:literal $field:ident $kind:ty,)*) => {{
        #[allow(unused_mut)]
        let mut record = $crate::Map::new();
        $($crate::codegen_v1::put::<$kind>(&mut record, $wire, &$source.$field);)*
        record
    }};

    (@read $source:ident $rest:ident $($wire:literal $field:ident $kind:ty,)*) => {
        ::core::option::Option::Some(Self {
            $($field: $crate::codegen_v1::take::<$kind>($source, $wire)?,)*
            _rest: ::core::clone::Clone::clone($rest),
        })
    };
}
