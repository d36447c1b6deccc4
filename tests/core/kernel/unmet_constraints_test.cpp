#include <gmock/gmock.h>

#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::Not;

TEST(UnmetConstraints, MorePlacesThanPeopleGetANotice) {
  Request request = exampleland_request("rwd", 10);
  request.households = {CoupleCount::kHalf, Institutions::kGiven, {2035}, {400000}};
  EXPECT_THAT(Forecast(request).notices(), Not(Contains(HasSubstr("cannot all be filled"))));
  request.households.capacity = {1e9};
  EXPECT_THAT(Forecast(request).notices(), Contains(HasSubstr("From 2026 the places in institutions")));
}

TEST(UnmetConstraints, CouplesWithoutWomenGetANotice) {
  Request request = exampleland_request("rwd", 5);
  request.households.coherent = true;
  EXPECT_THAT(Forecast(request).notices(), Not(Contains(HasSubstr("in balance"))));
  Table future = select_years(request.table, request.fit_to, request.fit_to);
  future.years = {request.to};
  std::fill(future.counts.begin() + size_of(future.counts) / 2, future.counts.end(), 0.0);
  request.population.id = "paths";
  request.population.paths = {future};
  EXPECT_THAT(Forecast(request).notices(), Contains(HasSubstr("From 2030 men and women in couples")));
}

TEST(UnmetConstraints, MovesThatCannotGiveTheChangeGetANotice) {
  Request request = exampleland_request("multistate", 5);
  request.errors.id = "none";
  EXPECT_THAT(Forecast(request).notices(), Not(Contains(HasSubstr("possible moves cannot"))));
  for (const Position& position : request.positions)
    request.model.multistate.moves.push_back({position.id, {"CHLD"}});
  EXPECT_THAT(Forecast(request).notices(), Contains(HasSubstr("possible moves cannot")));
}

}  // namespace
}  // namespace hearthcast::tests
