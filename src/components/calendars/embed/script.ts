import { beforeShowing, element, everyDay, livePage, show } from '../../shared/browser.ts';
import { embeddedDaysView } from '../coming-days.ts';
import { redrawComingDays } from '../redraw.ts';

async function showMonths(): Promise<void> {
  const { embeddedMonth } = await import('./month.ts');
  const id = element('#coming').dataset['calendar'] ?? '';
  let ahead = 0;
  const draw = (): void => {
    const { heading, view } = embeddedMonth(livePage(), id, ahead);
    show('#months h2', heading);
    show('#coming', view);
  };
  for (const button of document.querySelectorAll<HTMLButtonElement>('#months button')) {
    button.addEventListener('click', () => {
      ahead += Number(button.value);
      draw();
    });
  }
  everyDay(draw);
  element('#months').hidden = false;
}

const wantsMonth = new URLSearchParams(location.search).get('view') === 'month';
void beforeShowing(wantsMonth ? showMonths() : redrawComingDays(embeddedDaysView));
