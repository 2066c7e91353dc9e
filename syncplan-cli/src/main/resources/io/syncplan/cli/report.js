// Draws the report from `data`. Names reach the page only as text nodes or on a canvas.
const PALETTE = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#444444', '#b8a900'];
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'roundRect', 'pin', 'arrow'];
const configurations = data.configurations;

function add(parent, tag, text = '') {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

function alertBox(title, lines) {
  if (lines.length > 0) {
    const box = add(document.getElementById('alerts'), 'div');
    box.className = 'alert';
    add(box, 'h2', title);
    const list = add(box, 'ul');
    lines.forEach(line => add(list, 'li', line));
  }
}

function axis(type, name, nameGap, more = {}) {
  return {type, name, nameGap, nameLocation: 'middle', ...more};
}

function styled(index, series) {
  const color = PALETTE[index % PALETTE.length];
  return {color, symbol: SYMBOLS[index % SYMBOLS.length], name: configurations[index].name, ...series};
}

function draw(id, options) {
  const chart = echarts.init(document.getElementById(id));
  chart.setOption({
    animation: false,
    color: PALETTE,
    legend: {top: 0},
    grid: {left: 36, right: 24, top: 40 + 22 * Math.floor(configurations.length / 3), bottom: 32, containLabel: true},
    tooltip: {renderMode: 'richText'},
    ...options,
  });
  window.addEventListener('resize', () => chart.resize());
}

function scalingSeries(configuration, index) {
  const {points, files, fit} = configuration;
  const name = configuration.name + (fit ? ` (${fit[0].toFixed(2)})` : '');
  const tooltip = {formatter: point => `${files[point.dataIndex]}\n${point.value[1]} ms`};
  const series = [styled(index, {name, type: 'scatter', symbolSize: 6, data: points, tooltip})];
  if (fit) {
    const sizes = points.map(point => point[0]).sort((a, b) => a - b);
    const ends = [sizes[0], sizes[sizes.length - 1]].map(size => [size, Math.exp(fit[1]) * size ** fit[0]]);
    series.push(styled(index, {name, type: 'line', showSymbol: false, silent: true, data: ends}));
  }
  return series;
}

alertBox('The verdicts disagree: some run is wrong', data.disagreements);
alertBox(`${data.missingCount} runs are missing`, data.missing);
alertBox('Runs that ended with an error', data.errors);
data.machines.forEach(machine => add(document.getElementById('machines'), 'li', machine));

for (const c of configurations) {
  const row = add(document.getElementById('ratios'), 'tr');
  const figures = [c.mean, ...(c.spread ?? Array(5)), c.fit?.[0]].map(figure => figure?.toFixed(2) ?? '–');
  [c.name, c.yes, c.no, c.timeout, c.error, ...figures].forEach(cell => add(row, 'td', cell));
}

draw('scaling', {
  xAxis: axis('log', 'edges of the reduced instance', 28),
  yAxis: axis('log', 'milliseconds', 46),
  series: configurations.flatMap(scalingSeries),
});

draw('cactus', {
  xAxis: axis('value', 'instances', 28, {minInterval: 1}),
  yAxis: axis('log', 'milliseconds', 46),
  series: configurations.map((c, index) => styled(index, {
    type: 'line',
    showSymbol: c.points.length <= 60,
    data: c.points.map(point => point[1]).sort((a, b) => a - b).map((millis, i) => [i + 1, millis]),
  })),
});

draw('operations', {
  xAxis: axis('value', 'operations', 28),
  yAxis: {type: 'category', inverse: true, data: configurations.map(c => c.name)},
  series: data.operations
    .map((name, i) => ({name, type: 'bar', stack: 'all', data: configurations.map(c => c.operations[i])}))
    .filter(series => series.data.some(count => count > 0)),
});

draw('potential', {
  xAxis: axis('value', '% of the operations', 28),
  yAxis: axis('value', '% of the first potential', 40),
  series: configurations.map((c, index) => styled(index, {
    type: 'line',
    data: c.potential.map((share, i) => [100 * i / (c.potential.length - 1), 100 * share]),
  })),
});
