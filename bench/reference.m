% Times the queueing package on a model of bench/models, and prints the seconds and the sum of the throughputs.
% Usage: octave-cli bench/reference.m FILE exact|schweitzer
pkg load queueing
[file, method] = argv(){:};
table = dlmread(file, ",", 1, 1);
populations = table(:, 1)';
think = table(:, 2)';
demands = table(:, 3:end);
visits = ones(size(demands));
servers = ones(1, columns(demands));
best = Inf;
for run = 1:5
  tic;
  if strcmp(method, "exact")
    [~, ~, ~, throughputs] = qncmmva(populations, demands, visits, servers, think);
  else
    [~, ~, ~, throughputs] = qncmmvabs(populations, demands, visits, servers, think, 1e-9, 1e6);
  end
  best = min(best, toc);
  if best > 1
    break;
  end
end
printf("%.6f %.12f\n", best, sum(throughputs(:, 1)));
