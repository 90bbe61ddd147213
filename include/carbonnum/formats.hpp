// The small float formats.
// bindings/generate writes this file from their table.

#ifndef CNUM_FORMATS_HPP
#define CNUM_FORMATS_HPP

#include "type.hpp"

namespace cnum {

// clang-format off
inline constexpr Type bf16{CNUM_BF16};
inline constexpr Type tf32{CNUM_TF32};
inline constexpr Type f8e5m2{CNUM_F8E5M2};
inline constexpr Type f8e4m3{CNUM_F8E4M3};
inline constexpr Type f8e3m4{CNUM_F8E3M4};
inline constexpr Type f8e4m3fn{CNUM_F8E4M3FN};
inline constexpr Type f8e5m2fnuz{CNUM_F8E5M2FNUZ};
inline constexpr Type f8e4m3fnuz{CNUM_F8E4M3FNUZ};
inline constexpr Type f8e4m3b11fnuz{CNUM_F8E4M3B11FNUZ};
inline constexpr Type f6e2m3fn{CNUM_F6E2M3FN};
inline constexpr Type f6e3m2fn{CNUM_F6E3M2FN};
inline constexpr Type f4e2m1fn{CNUM_F4E2M1FN};
inline constexpr Type f8e8m0fnu{CNUM_F8E8M0FNU};
// clang-format on

} // namespace cnum

#endif
