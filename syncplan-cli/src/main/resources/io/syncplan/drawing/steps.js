// Steps through `data`. The drawings are SVG whose texts were escaped as they were drawn.
const MEANINGS = {
  encapsulateAndJoin: 'Both ends are cut-vertices. Each of their blocks is split off behind a new pipe, and the two stars that remain are joined.',
  joinBlocks: 'The ends are block-vertices of different components, which are joined edge by edge.',
  propagatePQ: 'One end has a non-trivial embedding tree. That tree replaces it, and its mirror image replaces the other end.',
  propagatePQIntersection: 'Both ends are replaced by the intersection of their embedding trees.',
  simplifyTerminal: 'One end is the pole of a bond whose other pole is unmatched. The bond can follow any rotation, so the pipe is dropped.',
  simplifyToroidal: 'The pipe matches the two poles of one bond, and all cycles of its permutation have one length, so it is dropped.',
  simplifyTransitive: 'A bond passes the rotation from one pipe on to another, so one pipe replaces the two.',
};
const potentials = [data.potential, ...data.steps.map(step => step.potential)];
const element = id => document.getElementById(id);
let current = 0;

function ending() {
  if (data.verdict === 'yes') {
    return 'No pipe is left. 2-SAT has chosen the flips of the cells, and undoing the operations gave a valid embedding.';
  }
  return data.reason;
}

function show(index) {
  current = Math.max(0, Math.min(data.steps.length, index));
  const step = data.steps[current];
  const pipes = step?.pipes ?? [];
  element('position').textContent = step ? `Step ${current + 1} of ${data.steps.length}` : 'The end';
  element('operation').textContent = step
    ? `${step.case} on ${pipes.map(ends => ends.join(' – ')).join(' and ')}, degree ${step.degree}.`
    : `The verdict is ${data.verdict}.`;
  element('meaning').textContent = step ? MEANINGS[step.case] : ending();
  element('before-title').textContent = `${step ? 'Before' : 'At the end'}: potential ${potentials[current]}`;
  element('before').innerHTML = data.drawings[current];
  for (const vertex of element('before').querySelectorAll('.vertex')) {
    vertex.classList.toggle('involved', pipes.flat().includes(vertex.dataset.id));
  }
  element('after-section').hidden = !step;
  element('after-title').textContent = step ? `After: potential ${step.potential}` : '';
  element('after').innerHTML = step ? data.drawings[current + 1] : '';
  element('back').disabled = current === 0;
  element('next').disabled = !step;
  [...element('bars').children].forEach((bar, i) => bar.classList.toggle('current', i === current));
}

element('title').textContent = data.title;
potentials.forEach((potential, i) => {
  const bar = element('bars').appendChild(document.createElement('div'));
  bar.style.height = `${100 * potential / Math.max(1, data.potential)}%`;
  bar.onclick = () => show(i);
});
element('back').onclick = () => show(current - 1);
element('next').onclick = () => show(current + 1);
document.onkeydown = event => show(current + ({ArrowLeft: -1, ArrowRight: 1}[event.key] ?? 0));
show(Number(location.hash.slice(1)) - 1 || 0);
