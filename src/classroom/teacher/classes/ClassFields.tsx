import type { JSX } from 'preact';
import type { ClassForm } from '../../api/classes/classes.ts';
import { CLASSES } from '../../../i18n/teach.ts';
import { Field, Labelled } from '../../shared/Form.tsx';
import { usePortal } from '../../shared/portal.ts';

/** The name and time zone of a class; a new one takes the browser's zone. */
export function ClassFields({ given }: { given?: ClassForm }): JSX.Element {
  const { word } = usePortal();
  const zone = given?.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const zones = [...new Set([zone, ...Intl.supportedValuesOf('timeZone')])].sort();
  return (
    <>
      <Field label={CLASSES.name} name="name" defaultValue={given?.name} />
      <Labelled label={CLASSES.timeZone} hint={word(CLASSES.timeZoneHint)}>
        {(props) => (
          <select {...props} name="timeZone">
            {zones.map((name) => (
              <option value={name} {...{ defaultSelected: name === zone }}>
                {name.replaceAll('_', ' ')}
              </option>
            ))}
          </select>
        )}
      </Labelled>
    </>
  );
}
