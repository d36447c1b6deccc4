// Between JavaScript's values and the core's. Everything is copied, so JavaScript never frees anything.
#pragma once

#include <emscripten/val.h>

#include <exception>
#include <new>
#include <span>

#include "wasm/read_value.h"

namespace hearthcast {

using emscripten::val;

template <typename T>
val view_of(std::span<T> memory) {
  return val(emscripten::typed_memory_view(memory.size(), memory.data()));
}

struct JsSource {
  val value;

  bool absent() const { return value.isUndefined() || value.isNull(); }
  Kind kind() const {
    if (value.isNumber()) return Kind::kNumber;
    if (value.isString()) return Kind::kString;
    if (value.isTrue() || value.isFalse()) return Kind::kBoolean;
    if (value.typeOf().as<std::string>() != "object") return Kind::kOther;
    return value["length"].isNumber() ? Kind::kList : Kind::kObject;
  }
  double number() const { return value.as<double>(); }
  bool boolean() const { return value.as<bool>(); }
  std::string string() const { return value.as<std::string>(); }
  size_t size() const { return value["length"].as<size_t>(); }
  JsSource item(size_t index) const { return {value[index]}; }
  JsSource field(const char* name) const { return {value[name]}; }
  std::vector<std::string> keys() const {
    const JsSource list{val::global("Object").call<val>("keys", value)};
    std::vector<std::string> all(list.size());
    for (size_t i = 0; i < all.size(); ++i) all[i] = list.item(i).string();
    return all;
  }
  std::vector<double> numbers() const {
    std::vector<double> copy(size());
    view_of(std::span(copy)).call<void>("set", value);
    return copy;
  }
};

template <typename T>
T from_js(const val& source, const char* name = "argument") {
  T value{};
  read_value(JsSource{source}, name, value);
  return value;
}

template <typename T>
val to_js(const T& value);

struct FieldWriter {
  val& object;

  template <typename T>
  FieldWriter& operator()(const char* name, const T& member) {
    object.set(name, to_js(member));
    return *this;
  }
};

// Vectors of double and float become typed arrays.
template <typename T>
val to_js(const T& value) {
  if constexpr (std::is_arithmetic_v<T> || std::is_same_v<T, std::string>) {
    return val(value);
  } else if constexpr (std::is_same_v<T, std::vector<double>> || std::is_same_v<T, std::vector<float>>) {
    return view_of(std::span(value)).template call<val>("slice");
  } else if constexpr (std::is_enum_v<T>) {
    return val(std::string(names(value)[static_cast<size_t>(value)]));
  } else if constexpr (kIsOptional<T>) {
    return value ? to_js(*value) : val::null();
  } else if constexpr (kIsVector<T>) {
    val array = val::array();
    for (const auto& item : value) array.call<void>("push", to_js(item));
    return array;
  } else {
    val object = val::object();
    fields(const_cast<T&>(value), FieldWriter{object});  // The writer only reads.
    return object;
  }
}

// Runs a call and returns { value } or { refusal }, because a C++ exception reaches JavaScript without
// its message.
template <typename Call>
val guarded(Call call) {
  val result = val::object();
  try {
    result.set("value", call());
  } catch (const std::bad_alloc&) {
    result.set("refusal", std::string("There is not enough memory. Use fewer paths, years or ages."));
  } catch (const Refusal& refusal) {
    result.set("refusal", std::string(refusal.what()));
  }
  return result;
}

}  // namespace hearthcast
