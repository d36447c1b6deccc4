// Small requests and sample statistics that the tests share.
#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cmath>
#include <functional>
#include <numeric>
#include <random>

#include "core/data/exampleland.h"
#include "core/numerics/statistics.h"
#include "core/simulation/forecast.h"

#define EXPECT_REFUSAL(statement, words) \
  EXPECT_THAT([&] { statement; },        \
              ::testing::ThrowsMessage<::hearthcast::Refusal>(::testing::HasSubstr(words)))

namespace hearthcast::tests {

inline std::vector<int> sequence(int first, int last, int step = 1) {
  std::vector<int> values;
  for (int value = first; value <= last; value += step) values.push_back(value);
  return values;
}

inline Classification nine_positions() {
  return {{"CHLD", {}, Role::kChild, "", 0},
          {"SIN0", {}, Role::kOther, "one_person", 1},
          {"COH0", {}, Role::kPartner, "cohabiting", 0.5},
          {"COH+", {}, Role::kPartner, "cohabiting", 0.5},
          {"MAR0", {}, Role::kPartner, "married", 0.5},
          {"MAR+", {}, Role::kPartner, "married", 0.5},
          {"SIN+", {}, Role::kOther, "lone_parent", 1},
          {"OTHR", {}, Role::kOther, "other", 0.2},
          {"INST", {}, Role::kInstitution, "", 0}};
}

inline Request request_for(const Table& table, const Classification& positions, const std::string& model,
                           int horizon) {
  Request request;
  request.table = table;
  request.positions = positions;
  request.tree = default_tree(positions, false);
  request.fractions.resize(request.tree.size());
  request.fit_from = table.years.front();
  request.fit_to = table.years.back();
  request.to = request.fit_to + horizon;
  request.model.id = model;
  return request;
}

inline Request exampleland_request(const std::string& model = "brass", int horizon = 10) {
  static const Table table = exampleland::generate();
  return request_for(table, nine_positions(), model, horizon);
}

// Two positions in groups so large that the half person added to each side does not matter. `logit` is
// called by cell, and within a cell year by year.
inline Request one_fraction(const std::string& model, const std::vector<int>& years, int age_groups,
                            const std::function<double(int year, int cell)>& logit, int horizon = 10) {
  Table table = zero_table(years, sequence(15, 10 + 5 * age_groups, 5), {"A", "B"});
  for (int cell = 0; cell < table.cell_count(); ++cell) {
    for (int year = 0; year < size_of(years); ++year) {
      const double share = 1 / (1 + std::exp(-logit(years[year], cell)));
      table.at(year, cell, 0) = 1e10 * share;
      table.at(year, cell, 1) = 1e10 * (1 - share);
    }
  }
  Request request = request_for(table, {{"A"}, {"B"}}, model, horizon);
  request.population.id = "constant";
  return request;
}

// Normal values that are the same with every standard library, and owe nothing to the core's sampler.
class Noise {
 public:
  explicit Noise(unsigned seed) : engine_(seed) {}
  double uniform() { return (static_cast<double>(engine_()) + 0.5) / 4294967296.0; }
  double operator()() {
    const double radius = std::sqrt(-2 * std::log(uniform()));
    return radius * std::cos(6.283185307179586 * uniform());
  }

 private:
  std::mt19937 engine_;
};

// The logits are a trend plus independent yearly noise.
inline Request noisy_fraction(const std::string& model, int years = 16, int age_groups = 6) {
  Noise noise(7);
  return one_fraction(model, sequence(2000, 1999 + years), age_groups, [&](int year, int cell) {
    return 0.3 * (cell % age_groups) - 1 + (0.02 + 0.01 * cell) * (year - 2000) + 0.05 * noise();
  });
}

inline FractionFit first_fit(const Request& request) {
  return fit_request(request, share_data(request, classified_table(request))).front();
}

inline Estimate estimate_of(const FractionFit& fit, const std::string& group, const std::string& parameter) {
  for (const Estimate& estimate : fit.estimates) {
    if (estimate.group == group && estimate.parameter == parameter) return estimate;
  }
  ADD_FAILURE() << "No estimate " << group << " " << parameter;
  return {};
}

inline Curve curve_of(const FractionFit& fit, const std::string& group, const std::string& name) {
  for (const Curve& curve : fit.curves) {
    if (curve.group == group && curve.name == name) return curve;
  }
  ADD_FAILURE() << "No curve " << group << " " << name;
  return {};
}

// Simulated logits of the first fraction in the given years ahead, each by [path][cell].
inline std::vector<Grid> sample_logits(const Request& request, const std::vector<int>& years_ahead,
                                       int paths = 20000) {
  Forecast forecast(request);
  Kernel& kernel = forecast.kernel();
  const Fraction& fraction = forecast.data().tree.front();
  std::vector samples(years_ahead.size(), Grid(paths, forecast.table().cell_count()));
  for (int first = 0; first < paths; first += kLanes) {
    kernel.start({request.seed, first}, {});
    for (int h = 1, next = 0; next < size_of(years_ahead); ++h) {
      kernel.advance();
      if (h != years_ahead[next]) continue;
      for (int cell = 0; cell < samples[next].columns; ++cell) {
        const auto side = [&](const std::vector<int>& positions, int lane) {
          double share = 0;
          for (const int p : positions) share += kernel.shares()[p * samples[next].columns + cell][lane];
          return share;
        };
        for (int lane = 0; lane < kLanes; ++lane)
          samples[next](first + lane, cell) =
              std::log(side(fraction.of, lane) / side(fraction.against, lane));
      }
      ++next;
    }
  }
  return samples;
}

inline double covariance(const std::vector<double>& a, const std::vector<double>& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0) / size_of(a) - mean(a) * mean(b);
}
inline double variance(const std::vector<double>& a) { return covariance(a, a); }
inline double correlation(const std::vector<double>& a, const std::vector<double>& b) {
  return covariance(a, b) / std::sqrt(variance(a) * variance(b));
}

// Four standard errors of a variance from 20,000 normal values, as a fraction of it; and of a correlation.
inline constexpr double kVarianceTolerance = 0.04;
inline constexpr double kCorrelationTolerance = 0.028;

}  // namespace hearthcast::tests
