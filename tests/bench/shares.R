# The Brass share simulation in vectorised base R: a yardstick for speed, and an independent check.
# Arguments and output are those of shares.py. Each step works on a whole matrix of paths by cells.
arguments <- commandArgs(trailingOnly = TRUE)
paths <- as.integer(arguments[2])
years <- as.integer(arguments[3])
read_matrix <- function(name) as.matrix(read.csv(file.path(arguments[1], name), header = FALSE))
tree <- read_matrix("tree.csv")
counts <- read_matrix("counts.csv") # A row for each year, sex and age; a column for each position.
is_adult <- (seq_len(nrow(counts)) - 1) %% 20 >= 3
is_last <- seq_len(nrow(counts)) > nrow(counts) - 40
children <- colSums(counts[is_last & !is_adult, ])
population <- rowSums(counts[is_last & is_adult, ])

logits_of <- function(split) {
  side <- function(sign) rowSums(counts[is_adult, split == sign, drop = FALSE]) + 0.5
  matrix(log(side(1) / side(-1)), ncol = 34, byrow = TRUE)
}
mean_correlation <- function(a, b) mean(colSums(a * b) / sqrt(colSums(a^2) * colSums(b^2)))

fit <- function(split) {
  logits <- logits_of(split)
  standard <- colMeans(logits)
  model <- lm(as.vector(diff(logits)) ~ rep(standard, each = nrow(logits) - 1))
  errors <- matrix(residuals(model), ncol = 34)
  younger <- c(1:16, 18:33)
  list(
    start = logits[nrow(logits), ], design = rbind(1, standard), model = model, sd = sigma(model),
    by_age = mean_correlation(errors[, younger], errors[, younger + 1]),
    by_sex = mean_correlation(errors[, 1:17], errors[, 18:34]),
    of = which(split == 1)[1], against = which(split == -1)[1]
  )
}
fits <- lapply(2:nrow(tree), function(row) fit(tree[row, ]))
child_share <- plogis(tail(logits_of(tree[1, ]), 1))
by_path <- function(cells) matrix(cells, paths, 34, byrow = TRUE)

simulate <- function() {
  set.seed(1, normal.kind = "Kinderman-Ramage") # The fastest of R's own normal generators.
  logits <- lapply(fits, function(one) by_path(one$start))
  drifts <- lapply(fits, function(one) {
    errors <- matrix(rnorm(2 * paths), paths) %*% chol(vcov(one$model))
    sweep(errors, 2, coef(one$model), "+") %*% one$design
  })
  grown <- by_path(population * (1 - child_share))
  totals <- array(sum(population * child_share), c(paths, ncol(tree), years))
  persons <- list()
  for (year in seq_len(years)) {
    persons[[min(fits[[1]]$of, fits[[1]]$against)]] <- grown
    for (f in seq_along(fits)) {
      one <- fits[[f]]
      noise <- rnorm(paths * 34, sd = one$sd * sqrt(1 - one$by_age^2))
      dim(noise) <- c(paths, 34)
      noise[, c(1, 18)] <- noise[, c(1, 18)] / sqrt(1 - one$by_age^2)
      for (age in 2:17) noise[, age + c(0, 17)] <- noise[, age + c(0, 17)] + one$by_age * noise[, age + c(-1, 16)]
      noise[, 18:34] <- one$by_sex * noise[, 1:17] + sqrt(1 - one$by_sex^2) * noise[, 18:34]
      logits[[f]] <- logits[[f]] + drifts[[f]] + noise
      odds <- exp(logits[[f]])
      persons[[one$against]] <- persons[[min(one$of, one$against)]] / (1 + odds)
      persons[[one$of]] <- persons[[one$against]] * odds
    }
    for (position in 2:ncol(tree)) totals[, position, year] <- persons[[position]] %*% rep(1, 34)
  }
  totals
}

fastest <- Inf
for (run in seq_len(as.integer(arguments[4]))) fastest <- min(fastest, system.time(totals <- simulate())[["elapsed"]])
cat(1000 * fastest, apply(sweep(totals[, , years], 2, children, "+"), 2, quantile, c(0.1, 0.5, 0.9)), "\n")
