#include "core/shares/divided_fit.h"

#include "core/shares/fit_memory.h"
#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

using Part = std::vector<double>;

std::vector<float> paths_of(Forecast forecast) {
  return forecast.simulate(forecast.resolve({{{Unit::kPersons, {"SIN0"}}}}), 0, 4);
}

Forecast finished(const Request& request, int own, int parts, const std::vector<Part>& taken) {
  Fitting fitting(request);
  fitting.make_part(own, parts);
  for (const Part& part : taken) fitting.take_part(part);
  return {std::move(fitting).finish(), request};
}

std::vector<Part> parts_of(const Request& request, int parts) {
  std::vector<Part> all(parts);
  for (int part = 0; part < parts; ++part) all[part] = Fitting(request).make_part(part, parts);
  return all;
}

// From ten years before its end, a fifth of those who lived alone are counted with the others.
Request with_hidden_break() {
  Request request = exampleland_request("cohort");
  Table& table = request.table;
  const int alone = index_of(table.positions, "SIN0");
  const int other = index_of(table.positions, "OTHR");
  for (int year = size_of(table.years) - 10; year < size_of(table.years); ++year) {
    for (int cell = 0; cell < table.cell_count(); ++cell) {
      table.at(year, cell, other) += table.at(year, cell, alone) / 5;
      table.at(year, cell, alone) *= 0.8;
    }
  }
  return request;
}

TEST(DividedFit, GivesTheBitsOfAFitMadeAlone) {
  ASSERT_FALSE(Forecast(with_hidden_break()).found_breaks().empty());
  for (const Request& request : {exampleland_request("cohort"), with_hidden_break()}) {
    const std::vector<float> expected = paths_of(Forecast(request));
    // There are fewer pieces than forty.
    for (const int parts : {2, 3, 40})
      EXPECT_EQ(paths_of(finished(request, parts - 1, parts, parts_of(request, parts))), expected) << parts;
  }
}

TEST(DividedFit, MakesWhatIsMissing) {
  const Request request = exampleland_request("cohort");
  EXPECT_EQ(paths_of(finished(request, 0, 3, {parts_of(request, 3)[2], {}})), paths_of(Forecast(request)));
}

TEST(DividedFit, UsesWhatItIsGiven) {
  const Request request = exampleland_request("cohort");
  Request other = request;
  other.table.at(size_of(other.table.years) - 3, 40, 1) += 5000;
  EXPECT_NE(paths_of(finished(request, 0, 2, {parts_of(other, 2)[1]})), paths_of(Forecast(request)));
}

TEST(DividedFit, HasNoPartWhereThereIsNothingToDivide) {
  Request request = exampleland_request("cohort");
  FitMemory memory;
  EXPECT_FALSE(Fitting(request, &memory).make_part(0, 2).empty());
  Fitting(request, &memory).finish();
  EXPECT_TRUE(Fitting(request, &memory).make_part(0, 2).empty());
  request.errors.id = "none";
  EXPECT_TRUE(parts_of(request, 2)[0].empty());
  EXPECT_TRUE(parts_of(exampleland_request("brass"), 2)[0].empty());
}

TEST(DividedFit, RefusesWhatIsNoPart) {
  const Request request = exampleland_request("cohort");
  Part cut = parts_of(request, 2)[1];
  cut.pop_back();
  for (const Part& part : {cut, Part{-1}, Part{1000}, Part{kNone}})
    EXPECT_REFUSAL(finished(request, 0, 2, {part}), "not one of this fit");
  EXPECT_REFUSAL(finished(request, 2, 2, {}), "part of a fit");
}

}  // namespace
}  // namespace hearthcast::tests
