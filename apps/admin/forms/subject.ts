import { createContext } from 'react';

/** What a form is about, where others can change that while the form is open. */
interface FormSubject {
  /** It has changed since the form was filled from it. */
  isStale: boolean;
  /** Fills the form from it as it is now, and says what changed. It gives nothing if the form no longer applies. */
  catchUp: () => Promise<string[] | undefined>;
}

export const FormSubjectContext = createContext<FormSubject | undefined>(undefined);
